// The worker: runs the engine on files, one task at a time, and posts what it gives.

import { describe, initSync, run } from "./engine.js";

/** @type {(reply: WorkerReply, transfer?: Transferable[]) => void} */
const reply = (message, transfer = []) => postMessage(message, { transfer });

/** Each read of a file has a fixed cost, so it takes much at once. */
const READ_SIZE = 4 << 20;
/** In milliseconds. Drawing the progress competes with the work. */
const BETWEEN_REPORTS = 100;

/**
 * @param {File[]} files
 * @param {string} cannotRead
 * @returns {import("./engine.js").Host}
 */
function hostOf(files, cannotRead) {
  let held = { source: -1, start: 0, bytes: new Uint8Array() };
  let nextReport = 0;
  return {
    read(source, offset, buffer) {
      if (source !== held.source || offset >= held.start + held.bytes.length) {
        const part = files[source]?.slice(offset, offset + READ_SIZE) ?? new Blob();
        try {
          const bytes = new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
          held = { source, start: offset, bytes };
        } catch {
          throw cannotRead;
        }
      }
      const part = held.bytes.subarray(offset - held.start).subarray(0, buffer.length);
      buffer.set(part);
      return part.length;
    },
    write: (bytes) => reply({ bytes }, [bytes.buffer]),
    notices: (notices) => reply({ notices }),
    progress(file, bytes, records) {
      if (Date.now() < nextReport) return;
      nextReport = Date.now() + BETWEEN_REPORTS;
      reply({ progress: { file, bytes, records } });
    },
  };
}

addEventListener("message", (/** @type {MessageEvent<WorkerRequest>} */ { data }) => {
  const { module, task, files, cannotRead } = data;
  try {
    initSync({ module });
    reply({ done: task === undefined ? describe() : run(task, hostOf(files, cannotRead)) });
  } catch (error) {
    // The engine refuses with a plain Error. Any other is a lack of memory, or a bug.
    const isRefusal = error instanceof Error && error.name === "Error";
    reply(isRefusal ? { refused: error.message } : { broken: String(error) });
  }
});
