// Minified production builds of an application that uses the installed package, run in a browser.

import assert from "node:assert/strict";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite8 from "vite";
import * as vite6 from "vite6";
import webpack from "webpack";
import { browser } from "./browser.js";
import { install } from "./install.js";
import { setting } from "./setting.js";

const { folder } = await install(setting("DIST"));
const PAGE = '<script type="module" src="./main.js"></script>';
const CONTENT_TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".wasm", "application/wasm"],
]);

/** @param {string} out */
function viteSettings(out) {
  // The package waits for its engine with a top-level `await`, which Vite 6 allows only if told to.
  const build = { outDir: out, target: "es2022" };
  return { root: folder, base: "./", logLevel: /** @type {const} */ ("error"), build };
}

/** @type {Record<string, (out: string) => Promise<unknown>>} */
const BUNDLERS = {
  vite6: (out) => vite6.build(viteSettings(out)),
  vite8: (out) => vite8.build(viteSettings(out)),
  async esbuild(out) {
    const entryPoints = [join(folder, "main.js")];
    await esbuild.build({ entryPoints, outdir: out, bundle: true, minify: true, format: "esm" });
    copyFileSync(join(folder, "node_modules/comarc/engine_bg.wasm"), join(out, "engine_bg.wasm"));
    writeFileSync(join(out, "index.html"), PAGE);
  },
  async webpack(out) {
    const output = { path: out, publicPath: "./" };
    const compiler = webpack({ mode: "production", context: folder, entry: "./main.js", output });
    const stats = await promisify(compiler.run.bind(compiler))();
    assert.deepEqual(stats?.toJson().errors, []);
    writeFileSync(join(out, "index.html"), PAGE);
  },
};

/**
 * @param {string} name
 * @param {string} source
 */
async function bundle(name, source) {
  writeFileSync(join(folder, "main.js"), source);
  writeFileSync(join(folder, "index.html"), PAGE);
  const out = join(folder, `out-${name}`);
  await BUNDLERS[name]?.(out);
  return out;
}

/** @param {string} root */
async function serve(root) {
  const server = createServer(({ url = "" }, response) => {
    const file = join(root, url);
    const type = CONTENT_TYPES.get(extname(file));
    if (!type || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": type }).end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  return server;
}

for (const name of Object.keys(BUNDLERS)) {
  test(`a minified bundle of ${name} runs the engine in a browser`, async (t) => {
    const source = `import { check, formatGeneralData } from "comarc";
      document.title = check("996 #1 $g oxx")[0].rule + formatGeneralData({ completeness: "9" });`;
    const server = await serve(await bundle(name, source));
    t.after(() => server.close());
    const page = await browser.newPage();
    t.after(() => page.close());
    await page.addInitScript("onerror = (message) => { document.title = message; };");
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    await page.goto(`http://127.0.0.1:${port}/index.html`);
    await page.waitForFunction(() => document.title !== "", null, { timeout: 120_000 });
    assert.equal(await page.title(), "unknown-codec9");
  });
}

test("a bundle of the labels has no WebAssembly", async () => {
  const source = 'import { entries } from "comarc/labels"; console.log(entries("status"));';
  const files = readdirSync(join(await bundle("vite8", source), "assets"));
  assert.deepEqual(files.map(extname), [".js"]);
});
