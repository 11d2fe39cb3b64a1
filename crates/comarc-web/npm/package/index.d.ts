import type * as spec from "./spec.js";

export * from "./commands.js";
export * from "./labels.js";

/** Records in any carrier. A string is their text, not a path. Rows name a source by `name`. */
export type Input = Data | { name: string; data: Data } | Input[];
type Data = Uint8Array | ArrayBuffer | string;

export type Carrier = "text" | "iso2709" | "xml" | "json";

/** What every command takes. Options are the program's flags, with `_` for `-`. */
export interface Options {
  /** The language of messages and labels; by default English. */
  lang?: spec.LanguageName;
  /** The carrier, in place of the one that is detected. */
  from?: Carrier | "table";
  /** The encoding, in place of the one that is declared or detected. */
  encoding?: spec.Encoding;
  /** A library's `comarc.toml`, as its text or its bytes. */
  settings?: Data | { name: string; data: Data };
  /** Gets each notice, in order. By default, warnings and errors go to `console.warn`. */
  onNotice?: (notice: Notice) => void;
}

/** What the program says on standard error. */
export interface Notice {
  level: "note" | "warning" | "error" | "failure";
  /** It starts with the place. */
  message: string;
  place: {
    file: string;
    record: number;
    id: string | null;
    line: number | null;
    offset: number | null;
    field: number | null;
  } | null;
}

export interface Outcome {
  /** `errors` is the program's exit status 1. */
  status: "done" | "errors";
  totals: Record<
    "records" | "unreadable" | "fields" | "errors" | "warnings" | "fixes" | "changed",
    number
  >;
  notices: Notice[];
  /** Whether a record was left out or may be garbled, so that the input must be kept. */
  is_lossy: boolean;
  /** How often each kind of data had no place in MARC 21. */
  losses?: Record<string, number>;
}

/** The JSON lines of a report. */
export type Rows<Row> = Row[] & { readonly outcome: Outcome };
export type Bytes = Uint8Array<ArrayBuffer> & { readonly outcome: Outcome };

/** An input could not be read, or the command cannot do what the options ask. */
export class ComarcError extends Error {
  notices: Notice[];
}

/** A value of subfield g as each element's name and code. A fault is thrown as a `ComarcError`. */
export function parseGeneralData(text: string, language?: spec.LanguageName): spec.GeneralData;

/** The value of subfield g with these elements, leaving out those that are empty or `null`. */
export function formatGeneralData(
  elements: { [Name in keyof spec.GeneralData]?: string | null | undefined },
  language?: spec.LanguageName,
): string;

/** What any command of the program writes, such as a report as a workbook. */
export function output(
  command: string,
  input: Input,
  options?: Options & { format?: "text" | "jsonl" | "csv" | "xlsx"; [flag: string]: unknown },
): Bytes;
