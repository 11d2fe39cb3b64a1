// In Node.js the engine is read from disk when it is first needed.

import { readFileSync } from "node:fs";
import * as engine from "./engine.js";

let isLoaded = false;

export function load() {
  if (!isLoaded) {
    engine.initSync({ module: readFileSync(new URL("engine_bg.wasm", import.meta.url)) });
  }
  isLoaded = true;
  return engine;
}
