// The script of the worker that `orthohedra/worker` starts.

import { serve } from "./channel.js";
import { run } from "./local.js";
import { builtin } from "./platform.js";

serve(builtin("worker_threads")?.parentPort ?? globalThis, run);
