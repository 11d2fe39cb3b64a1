// What passes between the page and its worker, and the rows that the page reads.

/** What the page sends to a worker. Without a task, the worker describes the engine. */
interface WorkerRequest {
  module: WebAssembly.Module;
  task?: string;
  files: File[];
  /** What to say of a file that the browser can no longer read. */
  cannotRead: string;
}

/** What a worker sends back. One key is set. `notices` and `done` hold JSON. */
interface WorkerReply {
  bytes?: Uint8Array<ArrayBuffer>;
  notices?: string;
  progress?: { file: string; bytes: number; records: number };
  done?: string;
  refused?: string;
  broken?: string;
}

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

interface Task {
  command: string;
  options?: Record<string, unknown>;
  /** By default `jsonl`, which gives rows. */
  format?: "text" | "xlsx";
  /** Whether rows have labels beside codes, and shelf marks as they are displayed. */
  labels?: boolean;
  /** By default the open files. */
  files?: File[];
}

interface SettingsFile {
  name: string;
  bytes: number[];
}

type Notice = import("comarc").Notice;

interface Result<Row> {
  rows: Row[];
  chunks: Uint8Array<ArrayBuffer>[];
  totals: import("comarc").Outcome["totals"];
  /** The first notices that came while it ran. */
  notices: Notice[];
  /** How many more there were. */
  noticesLeftOut: number;
  /** The notices that came at the end, such as totals. */
  closing: Notice[];
  /** Whether a file could not be read. */
  hasFailed: boolean;
}

/** A task that is running or has run. */
interface StartedTask<Row> {
  result: Promise<Result<Row>>;
  /** Each is told the share that is done, and the records so far. */
  watchers: Set<(share: number, records: number) => void>;
  cancel(): void;
  isCancelled: boolean;
}

type Finding = import("comarc").CheckRow;
type Fix = import("comarc").FixDiffRow;
type ExplainedLine = import("comarc").ExplainRow;
type Claim = import("comarc").ClaimsRow;
type ChartLine = import("comarc").GapsChartRow;
type BookEntry = import("comarc").InventoryListRow;
type CodeRow = import("comarc").CodesRow;

/** The record that a row is about. */
type RecordPlace = Pick<Finding, "file" | "record" | "id" | "title">;

/** A report on the open files. */
interface View {
  name: string;
  icon: string;
  title(): string;
  /** `topic` is what follows the name in the address. */
  build(topic: string): Content;
}

/** A completion for the text before the caret. */
interface Suggestion {
  code: string;
  meaning: string;
  group?: string;
  /** What is inserted. */
  text: string;
}
