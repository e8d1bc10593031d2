// Calls the exports of a WebAssembly module, and replaces its instance when that is spoiled.

/** @import { Bindings, Hooks, Job, Outcome, Run } from "./internal.js" */

/** The milliseconds between two reports of progress. */
const REPORT_INTERVAL = 50;

/** WebAssembly never gives memory back, so an instance that has grown past this is discarded. */
const MOST_KEPT_BYTES = 128 << 20;

const decoder = new TextDecoder();

/**
 * @param {Bindings} bindings Makes a new set of wasm-bindgen's wrappers, for one instance.
 * @param {() => Promise<BufferSource | WebAssembly.Module>} load
 * @returns {Run}
 */
export function createEngine(bindings, load) {
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let compiled;
  /** @type {Awaited<ReturnType<typeof instantiate>> | undefined} */
  let idle;

  async function compile() {
    const source = await load();
    return source instanceof WebAssembly.Module ? source : WebAssembly.compile(source);
  }

  async function instantiate() {
    compiled ??= compile().catch(error => {
      compiled = undefined;
      throw error;
    });
    const exports = bindings();
    const { memory } = await exports({ module_or_path: await compiled });
    return { exports, memory };
  }

  /** @type {Run} */
  async function runNow({ name, args }, hooks = {}) {
    hooks.signal?.throwIfAborted();
    const instance = idle ?? (await instantiate());
    hooks.signal?.throwIfAborted();
    // An exception that passes through Rust skips its destructors, so only an orderly end keeps the instance.
    idle = undefined;
    const keep = () => {
      if (instance.memory.buffer.byteLength <= MOST_KEPT_BYTES) idle = instance;
    };
    const caller = new Caller(hooks);
    try {
      const value = instance.exports[name](...args, caller);
      keep();
      return { value, files: caller.files, warnings: [...caller.warnings] };
    } catch (thrown) {
      if (caller.interruption) throw caller.interruption.reason;
      if (typeof thrown === "string") keep();
      throw explained(thrown, caller.isOutOfTime);
    }
  }

  // Calls take turns, so that a burst of them shares one instance.
  let turn = Promise.resolve();
  return (job, hooks) => {
    const outcome = turn.then(() => runNow(job, hooks));
    turn = outcome.then(() => {}, () => {});
    return outcome;
  };
}

/**
 * @param {unknown} thrown The string of a Rust error, the `Error` of a panic, or a trap.
 * @param {boolean} isOutOfTime
 */
function explained(thrown, isOutOfTime) {
  if (typeof thrown === "string") {
    if (isOutOfTime) return Object.assign(new Error("the work did not end within timeLimit"), { name: "TimeoutError" });
    return Object.assign(new Error(thrown), thrown.startsWith("the checker rejects") && { name: "VerificationError" });
  }
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  // Panics throw their message, so the only abort that is left is that of a failed allocation.
  const isAbort = thrown instanceof WebAssembly.RuntimeError && /unreachable/i.test(message);
  if (isAbort || thrown instanceof RangeError || message.includes("capacity overflow")) {
    const text = "out of memory: the input is too large for WebAssembly, which has at most 4 GiB";
    return new RangeError(text, { cause: thrown });
  }
  return new Error(`a bug in Orthohedra: ${message}`, { cause: thrown });
}

/** What Rust calls back during one call. src/caller.rs declares its methods. */
class Caller {
  /** @type {Outcome["files"]} */
  files = {};
  /** @type {Set<string>} */
  warnings = new Set();
  /** @type {{ reason: unknown } | undefined} What the signal or the listener threw. */
  interruption;
  isOutOfTime = false;
  #hooks;
  #deadline;
  #nextReport = 0;

  /** @param {Hooks} hooks */
  constructor(hooks) {
    this.#hooks = hooks;
    this.#deadline = performance.now() + (hooks.timeLimit ?? Infinity);
  }

  isListening() {
    if (!this.#hooks.onProgress && this.#deadline === Infinity) return false;
    return performance.now() >= Math.min(this.#nextReport, this.#deadline);
  }

  /** @param {string} stage */
  progress(stage) {
    try {
      if (!this.isOutOfTime) this.#hooks.onProgress?.(stage);
      this.#hooks.signal?.throwIfAborted();
    } catch (reason) {
      this.interruption = { reason };
      throw reason;
    }
    this.#nextReport = performance.now() + REPORT_INTERVAL;
    this.isOutOfTime = performance.now() >= this.#deadline;
    return !this.isOutOfTime;
  }

  /** @param {string} text */
  warn(text) {
    this.warnings.add(text);
  }

  /**
   * @param {string} format
   * @param {Uint8Array} bytes A view of the instance's memory.
   * @param {boolean} isBinary
   */
  file(format, bytes, isBinary) {
    this.files[format] = isBinary ? bytes.slice() : decoder.decode(bytes);
  }
}
