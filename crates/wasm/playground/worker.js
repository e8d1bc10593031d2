// The script of the worker. The build puts the compressed WebAssembly module and its bindings into it.

import { serve } from "../js/channel.js";
import { createEngine } from "../js/engine.js";
import bindings from "generated/playground.js";
import compressed from "generated/playground_bg.wasm.gz";

const load = () => new Response(new Blob([compressed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

serve(globalThis, createEngine(bindings, load));
