// The engine of the main module, in the thread that imports this file.

import { createEngine } from "./engine.js";
import bindings from "./generated/answers.js";
import { download } from "./platform.js";

export const run = createEngine(bindings, () => download(new URL("./generated/answers_bg.wasm", import.meta.url)));
