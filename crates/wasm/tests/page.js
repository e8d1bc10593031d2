// Drives the playground in headless Chromium, from file://, with real mouse and key events.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const { Browser } = await import(join(process.env.CHECKOUT, ".ci/viewer/browser.mjs"));
export const browser = new Browser();
const address = pathToFileURL(process.env.PLAYGROUND).href;

/** The value of an expression in the page, in which `$` finds an element. */
export const value = expression => browser.run(`async () => { const $ = s => document.querySelector(s); return ${expression}; }`);
export const text = selector => value(`$(${JSON.stringify(selector)}).textContent`);
export const count = selector => value(`document.querySelectorAll(${JSON.stringify(selector)}).length`);

export async function until(condition) {
  for (const deadline = Date.now() + 60_000; !(await value(condition)); await sleep(20)) {
    assert.ok(Date.now() < deadline, `timed out: ${condition}; the page says: ${await text("#verdict")}`);
  }
}

/** Waits until no work is running and the solid is drawn. */
export const settled = () => until(`$("#stage")?.ariaBusy === "false" && !$("[aria-busy=true]")`);

export const resize = (width, height) =>
  browser.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: width < 500 });

export async function start() {
  await browser.open(address);
  await resize(1280, 760);
  await settled();
}

/** Follows a link, given by the members of its fragment. */
export async function visit(members, waits = true) {
  const fragment = JSON.stringify(`visit&${new URLSearchParams(members)}`);
  await value(`new Promise(resolve => { addEventListener("hashchange", () => resolve(), { once: true }); location.hash = ${fragment}; })`);
  if (waits) await settled();
}

/** The middle of an element, once it is scrolled into view. */
export const placeOf = (selector, index = 0) => value(`(found => {
  found.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = found.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
})(document.querySelectorAll(${JSON.stringify(selector)})[${index}])`);

export const hover = place => browser.send("Input.dispatchMouseEvent", { type: "mouseMoved", ...place });

export async function click(target, index) {
  const place = typeof target === "string" ? await placeOf(target, index) : target;
  await hover(place);
  for (const type of ["mousePressed", "mouseReleased"]) {
    await browser.send("Input.dispatchMouseEvent", { type, ...place, button: "left", clickCount: 1 });
  }
  await settled();
}

export async function press(key, modifiers = 0) {
  const windowsVirtualKeyCode = { Enter: 13, Tab: 9, ArrowRight: 39 }[key];
  for (const type of ["keyDown", "keyUp"]) await browser.send("Input.dispatchKeyEvent", { type, key, modifiers, windowsVirtualKeyCode });
  await settled();
}

export async function type(selector, typed) {
  await value(`($("${selector}").focus(), $("${selector}").select())`);
  await browser.send("Input.insertText", { text: typed });
}

export const choose = (selector, option) =>
  value(`Object.assign($("${selector}"), { value: "${option}" }).dispatchEvent(new Event("change", { bubbles: true }))`);

/** Drops a file whose content is an expression in the page. */
export const drop = (content, name) => value(`(dataTransfer => {
  dataTransfer.items.add(new File([${content}], "${name}"));
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
})(new DataTransfer())`);

/** With SCREENSHOTS naming a folder, saves the page at the width of a desktop and of a phone. */
export async function shoot(name) {
  if (!process.env.SCREENSHOTS) return;
  for (const [device, width, height] of [["phone", 375, 740], ["desktop", 1280, 760]]) {
    await resize(width, height);
    await sleep(400);
    const clip = { x: 0, y: 0, width, height: await value("document.documentElement.scrollHeight"), scale: 1 };
    const { data } = await browser.send("Page.captureScreenshot", { clip, captureBeyondViewport: true });
    writeFileSync(join(process.env.SCREENSHOTS, `${device}-${name}.png`), data, "base64");
  }
}

/** Every error of the page, and every request for anything but the page and its worker. */
export const complaints = () => browser.events.filter(({ method, params }) =>
  method === "Runtime.exceptionThrown" || (method === "Log.entryAdded" && params.entry.level === "error") ||
  (method === "Network.requestWillBeSent" && !/^(blob:|data:)/.test(params.request.url) && !params.request.url.startsWith(address)));
