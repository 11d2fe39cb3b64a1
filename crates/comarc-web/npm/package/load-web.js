// Elsewhere the engine is fetched with this module. Bundlers know this way of naming a file.

import initialize from "./engine.js";

await initialize({ module_or_path: new URL("./engine_bg.wasm", import.meta.url) });

export function load() {}
