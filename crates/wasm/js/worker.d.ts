import type { WorkerApi } from "./types.js";

export type { WorkerApi };

/** The functions of `orthohedra`, running in a worker, one call at a time. */
export function createWorker(): WorkerApi;
