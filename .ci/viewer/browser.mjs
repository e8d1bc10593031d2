// Starts headless Chromium and speaks the DevTools protocol to it over a pipe.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = [
  "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
  "--disable-background-networking", "--disable-component-update", "--remote-debugging-pipe",
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];
const TIMEOUT_MS = 60_000;

function findBrowser() {
  const isProgram = path => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  };
  const folders = process.env.PATH.split(delimiter);
  const found = NAMES.flatMap(name => folders.map(folder => join(folder, name))).find(isProgram);
  if (process.env.CHROMIUM || found) return process.env.CHROMIUM || found;
  throw new Error("found no Chromium on PATH: install it (apt-get install chromium) or set CHROMIUM");
}

export class Browser {
  #calls = new Map();
  #lastId = 0;
  // Every event since the last `open`.
  events = [];

  constructor() {
    const program = findBrowser();
    this.profile = mkdtempSync(join(tmpdir(), "viewer-test-"));
    const stdio = ["ignore", "ignore", "ignore", "pipe", "pipe"];
    this.child = spawn(program, [...FLAGS, `--user-data-dir=${this.profile}`], { stdio });
    this.ended = once(this.child, "close");
    let unread = "";
    this.child.stdio[4].setEncoding("utf8").on("data", chunk => {
      const messages = (unread + chunk).split("\0");
      unread = messages.pop();
      for (const message of messages.map(text => JSON.parse(text))) {
        if (message.id) this.#calls.get(message.id)(message);
        else this.events.push(message);
      }
    });
  }

  send(method, params = {}, sessionId = this.session) {
    const id = ++this.#lastId;
    this.child.stdio[3].write(JSON.stringify({ id, method, params, sessionId: sessionId ?? undefined }) + "\0");
    return new Promise((resolve, reject) => {
      const fail = cause => reject(new Error(`${method}: ${cause}`));
      setTimeout(fail, TIMEOUT_MS, "no answer").unref();
      this.#calls.set(id, ({ result, error }) => (error ? fail(error.message) : resolve(result)));
    });
  }

  // Loads a page in a new tab, which later calls then address.
  async open(url) {
    const { targetId } = await this.send("Target.createTarget", { url: "about:blank" }, null);
    this.session = (await this.send("Target.attachToTarget", { targetId, flatten: true }, null)).sessionId;
    for (const domain of ["Network", "Runtime", "Log"]) await this.send(`${domain}.enable`);
    const screen = { width: 900, height: 700, deviceScaleFactor: 1, mobile: false };
    await this.send("Emulation.setDeviceMetricsOverride", screen);
    this.events = [];
    const { errorText } = await this.send("Page.navigate", { url });
    if (errorText) throw new Error(`${url}: ${errorText}`);
  }

  // Runs a function in the page.
  async run(action) {
    const params = { expression: `(${action})()`, returnByValue: true, awaitPromise: true };
    const { result, exceptionDetails } = await this.send("Runtime.evaluate", params);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  async close() {
    await this.send("Browser.close", {}, null).catch(() => this.child.kill());
    await this.ended;
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
