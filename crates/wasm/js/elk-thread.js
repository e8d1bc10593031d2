// The script of the worker that `orthohedra/elk` starts.

import { serve } from "./channel.js";
import { run } from "./elk-local.js";
import { builtin } from "./platform.js";

serve(builtin("worker_threads")?.parentPort ?? globalThis, run);
