// One run of the engine.

import { load } from "#load";

/** @import { Input, Notice, Options, Outcome } from "./index.js" */

export class ComarcError extends Error {
  name = "ComarcError";

  /**
   * @param {string} message
   * @param {Notice[]} notices
   */
  constructor(message, notices) {
    super(message);
    this.notices = notices;
  }
}

/**
 * @param {Input} input
 * @returns {{ name: string, bytes: Uint8Array }[]}
 */
function sourcesOf(input, name = "-") {
  if (typeof input === "string") return [{ name, bytes: new TextEncoder().encode(input) }];
  if (input instanceof ArrayBuffer) return [{ name, bytes: new Uint8Array(input) }];
  if (ArrayBuffer.isView(input)) {
    return [{ name, bytes: new Uint8Array(input.buffer, input.byteOffset, input.byteLength) }];
  }
  if (Array.isArray(input)) return input.flatMap((each) => sourcesOf(each));
  if (input?.data !== undefined) return sourcesOf(input.data, input.name);
  throw new TypeError(
    "give records as bytes, as a string, as { name, data } or as a list of those",
  );
}

/** The local date, as `2024-01-03`. WebAssembly has no clock. */
function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** @param {Notice} notice */
function warn({ level, message }) {
  if (level === "warning" || level === "error") console.warn(`comarc: ${message}`);
}

/**
 * @param {string} command
 * @param {Input} input
 * @param {Options} options
 * @param {string} format
 */
function runJob(command, input, { onNotice = warn, settings, ...own }, format) {
  const sources = sourcesOf(input);
  const [file] = settings === undefined ? [] : sourcesOf(settings, "comarc.toml");
  const task = JSON.stringify({
    command,
    options: { today: today(), ...own },
    format,
    sources: sources.map(({ name }) => name),
    settings: file && { name: file.name, bytes: [...file.bytes] },
  });
  /** @type {Uint8Array[]} */
  const chunks = [];
  /** @type {Notice[][]} */
  const batches = [];
  /** @type {import("./engine.js").Host} */
  const host = {
    read(source, offset, buffer) {
      const part = sources[source]?.bytes.subarray(offset, offset + buffer.length) ?? [];
      buffer.set(part);
      return part.length;
    },
    write: (bytes) => chunks.push(bytes),
    notices: (json) => batches.push(JSON.parse(json)),
    progress() {},
  };

  const { run } = load();
  /** @type {Outcome} */
  let outcome;
  try {
    outcome = JSON.parse(run(task, host));
  } catch (error) {
    // The engine refuses with a plain Error. Any other is a lack of memory, or a bug.
    if (!(error instanceof Error) || error.name !== "Error") throw error;
    throw new ComarcError(error.message, batches.flat());
  }
  outcome.notices = [...batches, outcome.notices].flat();
  const failures = outcome.notices.filter(({ level }) => level === "failure");
  if (failures.length > 0) {
    throw new ComarcError(failures.map(({ message }) => message).join("\n"), outcome.notices);
  }
  for (const notice of outcome.notices) onNotice(notice);
  return { chunks, outcome };
}

/**
 * The property is not enumerable, so the result compares and serializes as if it had none.
 * @type {<Result>(result: Result, outcome: Outcome) => Result}
 */
const withOutcome = (result, value) => Object.defineProperty(result, "outcome", { value });

/** @param {string} command */
export function rowsOf(command) {
  return (/** @type {Input} */ input, /** @type {Options} */ options = {}) => {
    const { chunks, outcome } = runJob(command, input, options, "jsonl");
    const decoder = new TextDecoder();
    /** @type {unknown[]} */
    const rows = [];
    let rest = "";
    for (const chunk of chunks) {
      const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
      rest = lines.pop() ?? "";
      for (const line of lines) rows.push(JSON.parse(line));
    }
    return withOutcome(rows, outcome);
  };
}

/**
 * @param {string} command
 * @param {Input} input
 * @param {Options & { format?: string }} options
 */
export function output(command, input, { format = "text", ...options } = {}) {
  const { chunks, outcome } = runJob(command, input, options, format);
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return withOutcome(bytes, outcome);
}

/** @param {string} command */
export function bytesOf(command) {
  return (/** @type {Input} */ input, /** @type {Options} */ options = {}) =>
    output(command, input, options);
}
