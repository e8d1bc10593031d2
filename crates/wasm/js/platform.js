// What differs between Node.js and browsers. Nothing is imported, so bundlers need no configuration.

/** @import { NodeModules } from "./internal.js" */

/**
 * A module of Node.js, or nothing in a browser.
 * @template {keyof NodeModules} Name
 * @param {Name} name
 * @returns {NodeModules[Name] | undefined}
 */
export function builtin(name) {
  return /** @type {any} */ (globalThis).process?.getBuiltinModule?.(name);
}

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
export async function download(url) {
  try {
    const files = url.protocol === "file:" ? builtin("fs/promises") : undefined;
    if (files) return await files.readFile(url);
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.arrayBuffer();
  } catch (cause) {
    throw new Error(`cannot load ${url}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/**
 * Starts a script of this folder in a worker of Node.js. In a browser it does nothing.
 * @param {string} script
 */
export function startInNode(script) {
  const threads = builtin("worker_threads");
  // A worker fails on some flags of the main thread, such as --input-type.
  return threads && new threads.Worker(new URL(script, import.meta.url), { execArgv: [] });
}
