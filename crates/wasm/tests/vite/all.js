import { realize } from "orthohedra";
import { createWorker } from "orthohedra/worker";

async function outcome() {
  const cube = [0, 1, 2, 3].flatMap(i => [[i, (i + 1) % 4], [i + 4, ((i + 1) % 4) + 4], [i, i + 4]]);
  const [worker, controller] = [createWorker(), new AbortController()];
  const endless = { effort: 1e15, signal: controller.signal, onProgress: () => controller.abort() };
  const cancelled = await worker.layout([...cube, [0, 6], [1, 7], [2, 4]], endless).catch(error => error.name);
  return [(await realize(cube)).class, cancelled, (await worker.realize(cube, { to: "stl" })).files.stl.length];
}

window.outcome = outcome();
