// The engine, in workers of its own: cancelling a task ends its worker.

import { data, word } from "../../../../codegen/src/export/page/script/data.js";

/** A file may give a notice for each of its records. */
const MOST_NOTICES = 500;

/** A worker keeps the memory that it once needed, so one that read more than this is ended. */
const LARGEST_FOR_REUSE = 1 << 20;

const workerScript = URL.createObjectURL(new Blob([data.attachments.worker ?? ""]));
const compiled = compileEngine();
/** @type {Worker[]} */
const idleWorkers = [];

async function compileEngine() {
  const text = atob(data.attachments.engine ?? "");
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/**
 * Gives the JSON that the worker ends with.
 * @param {{ task?: string, files: File[] }} order
 * @param {(reply: Reply) => void} take
 * @param {AbortSignal} [signal]
 * @returns {Promise<string>}
 */
async function askWorker(order, take, signal) {
  const broken = (/** @type {unknown} */ cause) =>
    new Error(word("checker-broken", { cause: String(cause) }));
  const module = await compiled.catch((cause) => Promise.reject(broken(cause)));
  signal?.throwIfAborted();
  const worker = idleWorkers.pop() ?? new Worker(workerScript);
  const isSmall = order.files.reduce((sum, { size }) => sum + size, 0) <= LARGEST_FOR_REUSE;
  let isSound = false;
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) => reject(broken(message));
    worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data: reply }) => {
      isSound = reply.done !== undefined;
      if (reply.done !== undefined) resolve(reply.done);
      else if (reply.refused !== undefined) reject(new Error(reply.refused));
      else if (reply.broken !== undefined) reject(broken(reply.broken));
      else take(reply);
    };
    worker.postMessage({ ...order, module, cannotRead: word("checker-file-gone") });
  }).finally(() => {
    worker.onmessage = null;
    if (isSound && isSmall) idleWorkers.push(worker);
    else worker.terminate();
  });
}

/** @returns {Promise<{ encodings: string[] }>} */
export async function describeEngine() {
  return JSON.parse(await askWorker({ files: [] }, () => {}));
}

/**
 * Takes JSON lines in pieces, which may end anywhere.
 * @param {unknown[]} rows
 */
function rowReader(rows) {
  const decoder = new TextDecoder();
  let rest = "";
  return (/** @type {Uint8Array} */ bytes) => {
    const lines = (rest + decoder.decode(bytes, { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) rows.push(JSON.parse(line));
  };
}

/**
 * @template Row
 * @param {Task & { files: File[], settings?: SettingsFile }} task
 * @returns {Work<Row>}
 */
export function runTask({ format, files, ...rest }) {
  const stop = new AbortController();
  /** @type {Work<Row>["watchers"]} */
  const watchers = new Set();
  /** @type {Omit<Result<Row>, "totals" | "closing" | "hasFailed">} */
  const got = { rows: [], chunks: [], notices: [], noticesLeftOut: 0 };
  const readRows = rowReader(got.rows);
  const sizeOf = (/** @type {File[]} */ some) => some.reduce((sum, { size }) => sum + size, 0);

  const take = (/** @type {Reply} */ { bytes, notices, progress }) => {
    if (bytes && format) got.chunks.push(bytes);
    else if (bytes) readRows(bytes);
    for (const notice of JSON.parse(notices ?? "[]")) {
      // `fix` notes each fix, and those have a view of their own.
      if (rest.command === "fix" && notice.level === "note" && notice.place) continue;
      if (notice.level === "failure" || !notice.place || got.notices.length < MOST_NOTICES)
        got.notices.push(notice);
      else got.noticesLeftOut++;
    }
    if (!progress) return;
    const earlier = files.slice(
      0,
      Math.max(
        0,
        files.findIndex(({ name }) => name === progress.file),
      ),
    );
    const share = (sizeOf(earlier) + progress.bytes) / (sizeOf(files) || 1);
    for (const watcher of watchers) watcher(share, progress.records);
  };

  const sources = files.map(({ name }) => name);
  const task = JSON.stringify({ ...rest, format: format ?? "jsonl", sources });
  const result = askWorker({ task, files }, take, stop.signal).then((json) => {
    const { status, totals, notices } = JSON.parse(json);
    return { ...got, totals, closing: notices, hasFailed: status === "failed" };
  });
  return {
    result,
    watchers,
    cancel: () => stop.abort(),
    get isCancelled() {
      return stop.signal.aborted;
    },
  };
}
