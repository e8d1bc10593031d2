// The module `orthohedra/worker`.

import { createApi } from "./api.js";
import { connect } from "./channel.js";
import { startInNode } from "./platform.js";

/** @returns {import("./types.js").WorkerApi} */
export function createWorker() {
  // Bundlers recognize a worker's script only in exactly this form.
  const startInBrowser = () => new Worker(new URL("./thread.js", import.meta.url), { type: "module" });
  const { run, terminate } = connect(() => startInNode("./thread.js") ?? startInBrowser());
  return { ...createApi(run), terminate };
}
