// What is open: the exports, the library's settings, and the tasks that run on them.

import { language } from "../../../../codegen/src/export/page/script/data.js";
import { runTask } from "./engine.js";

export const session = {
  /** @type {File[]} */
  files: [],
  /** @type {SettingsFile | undefined} */
  settings: undefined,
  /** @type {string | undefined} */
  encoding: undefined,
  /**
   * Each is called after a change.
   * @type {(() => void)[]}
   */
  watchers: [],
  /** @type {(result: Result<Finding>) => void} */
  onChecked() {},
};

/** @type {Set<StartedTask<unknown>>} */
const running = new Set();
/** @type {StartedTask<Finding> | undefined} */
let checkTask;

/** Cancels the tasks on the open files, after a change that makes their results wrong. */
export function cancelTasks() {
  for (const work of running) work.cancel();
  checkTask = undefined;
}

/** @param {Partial<typeof session>} change */
export function changeSession(change) {
  Object.assign(session, change);
  for (const watcher of session.watchers) watcher();
}

/**
 * Opens exports, settings or both. What is not among `files` stays as it was.
 * @param {File[]} files
 */
export async function openFiles(files) {
  const isSettings = (/** @type {File} */ { name }) => /\.toml(\.txt)?$/i.test(name);
  const settings = files.find(isSettings);
  const exports = files.filter((file) => !isSettings(file));
  // A row names its file, so two files with the same name must be told apart.
  const named = exports.map((file, index) => {
    const isFirst = exports.findIndex(({ name }) => name === file.name) === index;
    return isFirst ? file : new File([file], `(${index + 1}) ${file.name}`);
  });
  const bytes = settings && [...new Uint8Array(await settings.arrayBuffer())];
  changeSession({
    ...(settings && bytes && { settings: { name: settings.name, bytes } }),
    ...(named.length > 0 && { files: named, encoding: undefined }),
  });
}

/** The local date, as `2024-01-03`. */
export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * Starts a task in the page's language, with the library's settings.
 * @template Row
 * @param {Task} task
 * @returns {StartedTask<Row>}
 */
export function startTask({ files = session.files, options, ...task }) {
  const isOnOpenFiles = files.some((file) => session.files.includes(file));
  const { settings, encoding } = session;
  const shared = { lang: language(), today: today(), ...(isOnOpenFiles && { encoding }) };
  /** @type {StartedTask<Row>} */
  const work = runTask({ ...task, files, settings, options: { ...shared, ...options } });
  const forget = () => running.delete(work);
  if (isOnOpenFiles) running.add(work);
  work.result.then(forget, forget);
  return work;
}

/** The check of the open files, which several views share. */
export function sharedCheck() {
  if (!checkTask || checkTask.isCancelled) {
    checkTask = startTask({ command: "check" });
    checkTask.result.then(session.onChecked, () => {});
  }
  return checkTask;
}
