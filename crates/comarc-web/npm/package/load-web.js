// Elsewhere the engine is fetched with this module. Bundlers know this way of naming a file.
// Callers get the engine only from `load`, so that no bundler can drop this module as unused.

import initialize, { formatGeneralData, parseGeneralData, run } from "./engine.js";

await initialize({ module_or_path: new URL("./engine_bg.wasm", import.meta.url) });

export function load() {
  return { formatGeneralData, parseGeneralData, run };
}
