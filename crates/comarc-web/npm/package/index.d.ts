import type * as spec from "./spec.js";

export * from "./labels.js";

/** Records in any carrier. A string is their text, not a path. Rows name a source by `name`. */
export type Input = Data | { name: string; data: Data } | Input[];
type Data = Uint8Array | ArrayBuffer | string;

export type Carrier = "text" | "iso2709" | "xml" | "json";

/** What every command takes. Options are the program's flags, with `_` for `-`. */
export interface Options {
  /** The language of messages and labels; by default English. */
  lang?: spec.Language;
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

interface CheckOptions extends Options {
  /** Rules, everywhere or as in `unusual-syntax:996o`. */
  ignore?: (spec.Rule | `${spec.Rule}:${string}`)[];
  select?: CheckOptions["ignore"];
  deny_warnings?: boolean;
}

interface Narrowed extends Options {
  sublocation?: string;
  /** As `1990` or `1990-1999`. */
  years?: string;
}

interface Written extends Options {
  /** By default the first input's carrier. */
  to?: Carrier;
}

/** Every fault, or their counts by rule and subfield. */
export function check(input: Input, options?: CheckOptions): Rows<spec.CheckRow>;
export function check(
  input: Input,
  options: CheckOptions & { statistics: true },
): Rows<spec.CheckStatisticsRow>;

/** What the serials lack. */
export function claims(
  input: Input,
  options?: Narrowed & { issues_per_volume?: number },
): Rows<spec.ClaimsRow>;

/** Each holdings field in words, a row for each line. */
export function explain(
  input: Input,
  options?: Options & { public?: boolean },
): Rows<spec.ExplainRow>;

/** What each volume lacks, and its completeness. */
export function gaps(input: Input, options?: Narrowed): Rows<spec.GapsRow>;

/** The shapes of the inventory numbers; each book under a scheme; or the inventory book itself. */
export function inventory(input: Input, options?: Options): Rows<spec.InventoryRow>;
export function inventory(
  input: Input,
  options: Narrowed & { list: true; status?: spec.Status },
): Rows<spec.InventoryListRow>;
export function inventory(
  input: Input,
  options: Options & { scheme: string; last_issued?: string[] },
): Rows<spec.InventorySchemeRow>;

/** The loanable units. */
export function units(input: Input, options?: Narrowed): Rows<spec.UnitsRow>;

/** The records with a 997 rewritten after binding. */
export function bind(
  input: Input,
  options?: Written & { volume?: string[]; inventory?: string },
): Bytes;

/** The records in another carrier. */
export function convert(input: Input, options: Options & { to: Carrier }): Bytes;

/** The records with the certain fixes made. */
export function fix(input: Input, options?: Written): Bytes;

/** MARC 21 holdings records. */
export function marc21(
  input: Input,
  options?: Written & { sigla?: string; coded?: boolean; date?: string },
): Bytes;

/** The records as the union catalogue gets them. */
export function shared(
  input: Input,
  options?: Written & { subscribed_mark?: string; year?: number },
): Bytes;

/** The records with the library's 998 derived. */
export function summarize(
  input: Input,
  options?: Written & { sigla?: string; years?: boolean },
): Bytes;

/** What any command of the program writes, such as a report as a workbook. */
export function output(
  command: string,
  input: Input,
  options?: Options & { format?: "text" | "jsonl" | "csv" | "xlsx"; [flag: string]: unknown },
): Bytes;
