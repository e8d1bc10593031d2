// The engine of the small module that only lays out ELK JSON, in the thread that imports this file.

import { createEngine } from "./engine.js";
import bindings from "./generated/elk.js";
import { download } from "./platform.js";

export const run = createEngine(bindings, () => download(new URL("./generated/elk_bg.wasm", import.meta.url)));
