// Running the WebAssembly engine. Each task has a worker to itself, so that it can be cancelled.

import { data, word } from "../../../../codegen/src/export/page/script/data.js";

/** Further notices about records are only counted, since a file may give one for each record. */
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
 * Sends a request to an idle or new worker, and gives the JSON of its last reply.
 * @param {{ task?: string, files: File[] }} request
 * @param {(reply: WorkerReply) => void} onReply Gets each reply before the last.
 * @param {AbortSignal} [signal]
 * @returns {Promise<string>}
 */
async function askWorker(request, onReply, signal) {
  const engineError = (/** @type {unknown} */ cause) =>
    new Error(word("checker-broken", { cause: String(cause) }));
  const module = await compiled.catch((cause) => Promise.reject(engineError(cause)));
  signal?.throwIfAborted();
  const worker = idleWorkers.pop() ?? new Worker(workerScript);
  const isSmall = totalSize(request.files) <= LARGEST_FOR_REUSE;
  let hasEndedNormally = false;
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) => reject(engineError(message));
    worker.onmessage = (/** @type {MessageEvent<WorkerReply>} */ { data: reply }) => {
      hasEndedNormally = reply.done !== undefined;
      if (reply.done !== undefined) resolve(reply.done);
      else if (reply.refused !== undefined) reject(new Error(reply.refused));
      else if (reply.broken !== undefined) reject(engineError(reply.broken));
      else onReply(reply);
    };
    worker.postMessage({ ...request, module, cannotRead: word("checker-file-gone") });
  }).finally(() => {
    worker.onmessage = null;
    if (hasEndedNormally && isSmall) idleWorkers.push(worker);
    else worker.terminate();
  });
}

/** @returns {Promise<{ encodings: string[] }>} */
export async function describeEngine() {
  return JSON.parse(await askWorker({ files: [] }, () => {}));
}

/**
 * Gives a function that parses JSON lines into `rows`. A chunk may end in the middle of a line.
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

/** @param {File[]} files */
function totalSize(files) {
  return files.reduce((sum, { size }) => sum + size, 0);
}

/**
 * How much of all the files has been read, from 0 to 1.
 * @param {File[]} files
 * @param {NonNullable<WorkerReply["progress"]>} progress
 */
function shareRead(files, { file, bytes }) {
  const index = files.findIndex(({ name }) => name === file);
  const finished = files.slice(0, Math.max(0, index));
  return (totalSize(finished) + bytes) / (totalSize(files) || 1);
}

/**
 * Starts a task in a worker, and collects its rows, output and notices.
 * @template Row
 * @param {Task & { files: File[], settings?: SettingsFile }} task
 * @returns {StartedTask<Row>}
 */
export function runTask({ format, files, ...rest }) {
  const controller = new AbortController();
  /** @type {StartedTask<Row>["watchers"]} */
  const watchers = new Set();
  /** @type {Omit<Result<Row>, "totals" | "closing" | "hasFailed">} */
  const collected = { rows: [], chunks: [], notices: [], noticesLeftOut: 0 };
  const readRows = rowReader(collected.rows);

  const addNotice = (/** @type {Notice} */ notice) => {
    // `fix` sends a note for each fix. They are dropped, since the fixes have a view of their own.
    if (rest.command === "fix" && notice.level === "note" && notice.place) return;
    const isAlwaysKept = notice.level === "failure" || !notice.place;
    if (isAlwaysKept || collected.notices.length < MOST_NOTICES) collected.notices.push(notice);
    else collected.noticesLeftOut++;
  };
  const onReply = (/** @type {WorkerReply} */ { bytes, notices, progress }) => {
    if (bytes && format) collected.chunks.push(bytes);
    else if (bytes) readRows(bytes);
    for (const notice of JSON.parse(notices ?? "[]")) addNotice(notice);
    if (!progress) return;
    for (const watcher of watchers) watcher(shareRead(files, progress), progress.records);
  };

  const sources = files.map(({ name }) => name);
  const task = JSON.stringify({ ...rest, format: format ?? "jsonl", sources });
  const result = askWorker({ task, files }, onReply, controller.signal).then((json) => {
    const { status, totals, notices } = JSON.parse(json);
    return { ...collected, totals, closing: notices, hasFailed: status === "failed" };
  });
  return {
    result,
    watchers,
    cancel: () => controller.abort(),
    get isCancelled() {
      return controller.signal.aborted;
    },
  };
}
