// The script of the worker. The build puts the WebAssembly module and its bindings into it.

import { serve } from "../js/channel.js";
import { createEngine } from "../js/engine.js";
import bindings from "generated/playground.js";
import module from "generated/playground_bg.wasm";

serve(globalThis, createEngine(bindings, () => Promise.resolve(module)));
