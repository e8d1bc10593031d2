// The types that the package's files share, and its users do not see.

import type { Control } from "./types.js";

/** A call of the Rust export `name`. */
export interface Job {
  name: string;
  args: unknown[];
}

export type Hooks = Control;

export interface Outcome {
  /** What the export returned, which is mostly JSON. */
  value: string;
  files: Record<string, string | Uint8Array>;
  warnings: string[];
}

export type Run = (job: Job, hooks?: Hooks) => Promise<Outcome>;

/** The function that wasm-bindgen writes to make an instance, with the wrappers of the exports on it. */
export interface Exports {
  (source: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
  [name: string]: (...args: unknown[]) => string;
}

export type Bindings = () => Exports;

export type Reply = { stage: string } | { outcome: Outcome } | { failure: { name: string; message: string } };

/** One end of the connection to a worker, in a browser or in Node.js. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener?(type: "message" | "error", listener: (event: any) => void): void;
  on?(type: string, listener: (value: any) => void): void;
}

export interface Thread extends Port {
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

export interface NodeModules {
  "fs/promises": { readFile(url: URL): Promise<Uint8Array<ArrayBuffer>> };
  worker_threads: { Worker: new (url: URL, options: object) => Thread; parentPort: Port | null };
}

/** A graph as the export `ask` takes it. */
export interface Input {
  /** The caller's id of each vertex, unless the input is a file. */
  ids?: readonly import("./types.js").Id[];
  /** The position of each edge in the caller's list, if some arcs were merged with their reverses. */
  positions?: number[];
  description: object;
  bytes?: Uint8Array;
  ends?: Uint32Array;
  numbers?: Float64Array;
}

/** A test of an option's value, what it expects in words, and how Rust wants the value. */
export interface Kind {
  accepts(value: any): boolean;
  expected: string;
  encode?(value: any): unknown;
}
