import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { build, createLogger, preview } from "vite";

const { Browser } = await import(join(process.env.CHECKOUT, ".ci/viewer/browser.mjs"));
const browser = new Browser();
after(() => browser.close());

/** Builds a page with Vite's defaults, opens it, and returns its outcome and the gzipped size of all its files. */
async function visit(page) {
  const warnings = [];
  const customLogger = { ...createLogger("silent"), warn: text => warnings.push(text), warnOnce: text => warnings.push(text) };
  const outDir = resolve(`dist-${page}`);
  const config = { root: "vite", customLogger, build: { outDir, emptyOutDir: true, rollupOptions: { input: resolve(`vite/${page}.html`) } } };
  await build(config);
  assert.deepEqual(warnings, []);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  try {
    await browser.open(`${server.resolvedUrls.local[0]}${page}.html`);
    const outcome = await browser.run(async () => {
      while (!globalThis.outcome) await new Promise(resume => setTimeout(resume, 20));
      return globalThis.outcome;
    });
    const files = readdirSync(join(outDir, "assets")).map(name => readFileSync(join(outDir, "assets", name)));
    return { outcome, size: files.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0) };
  } finally {
    await server.close();
  }
}

test("the package runs in Chromium, also in a worker", async () => {
  assert.deepEqual((await visit("all")).outcome, ["corner", "AbortError", 84 + 12 * 50]);
});

test("orthohedra/elk runs in Chromium, and with its worker takes less than 350 kB gzipped", async context => {
  const { outcome, size } = await visit("elk");
  context.diagnostic(`${size} bytes gzipped`);
  assert.deepEqual(outcome, [1, 1]);
  assert.ok(size < 350_000);
});
