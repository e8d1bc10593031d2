// Carries jobs to a worker and their outcomes back.

/** @import { Hooks, Job, Outcome, Port, Reply, Run, Thread } from "./internal.js" */

/**
 * Listens in the way of a browser, or else in that of Node.js.
 * @param {Port} port
 * @param {"message" | "error"} type
 * @param {(value: any) => void} listener
 */
function listen(port, type, listener) {
  if (port.on) port.on(type, listener);
  else port.addEventListener?.(type, event => listener(type === "message" ? event.data : event));
}

/**
 * Answers the jobs that arrive in a worker.
 * @param {Port} port
 * @param {Run} run
 */
export function serve(port, run) {
  /** @param {Reply} reply */
  const send = reply => port.postMessage(reply);
  listen(port, "message", ({ job, timeLimit, wantsProgress }) => {
    /** @type {Hooks["onProgress"]} */
    const onProgress = wantsProgress ? stage => send({ stage }) : undefined;
    run(job, { timeLimit, onProgress })
      .then(outcome => send({ outcome }))
      .catch(({ name, message }) => send({ failure: { name, message } }));
  });
}

/**
 * Runs jobs in a worker, one at a time. The worker starts with the first job. Aborting a running job
 * terminates the worker, which stops any work at once, and the next job starts a new one.
 * @param {() => Thread} spawn
 * @returns {{ run: Run, terminate(): void }}
 */
export function connect(spawn) {
  /** @typedef {{ job: Job, hooks: Hooks, resolve(outcome: Outcome): void, reject(reason: unknown): void }} Call */
  /** @type {Call[]} The first call is the one that is running. */
  const calls = [];
  /** @type {Thread | undefined} */
  let thread;

  function start() {
    const own = spawn();
    listen(own, "message", reply => own === thread && receive(reply));
    listen(own, "error", cause => {
      const message = `the worker failed: ${cause.message ?? "its script could not be loaded"}`;
      if (own === thread) cancel(calls[0], new Error(message, { cause }));
    });
    return own;
  }

  function stop() {
    thread?.terminate();
    thread = undefined;
  }

  function sendNext() {
    while (calls.length > 0) {
      const { job, hooks } = calls[0];
      try {
        thread ??= start();
        thread.ref?.();
        return thread.postMessage({ job, timeLimit: hooks.timeLimit, wantsProgress: !!hooks.onProgress });
      } catch (error) {
        calls.shift()?.reject(error);
      }
    }
    // An idle worker must not keep Node.js from exiting.
    thread?.unref?.();
  }

  /** @param {Reply} reply */
  function receive(reply) {
    const call = calls[0];
    if ("stage" in reply) {
      try {
        call.hooks.onProgress?.(reply.stage);
      } catch (error) {
        cancel(call, error);
      }
      return;
    }
    calls.shift();
    if ("outcome" in reply) call.resolve(reply.outcome);
    else call.reject(revived(reply.failure));
    sendNext();
  }

  /**
   * @param {Call | undefined} call
   * @param {unknown} reason
   */
  function cancel(call, reason) {
    if (!call) return stop();
    const place = calls.indexOf(call);
    if (place < 0) return;
    calls.splice(place, 1);
    call.reject(reason);
    if (place > 0) return;
    stop();
    sendNext();
  }

  /** @type {Run} */
  async function run(job, hooks = {}) {
    hooks.signal?.throwIfAborted();
    let abort = () => {};
    try {
      return await new Promise((resolve, reject) => {
        const call = { job, hooks, resolve, reject };
        abort = () => cancel(call, hooks.signal?.reason);
        hooks.signal?.addEventListener("abort", abort);
        if (calls.push(call) === 1) sendNext();
      });
    } finally {
      hooks.signal?.removeEventListener("abort", abort);
    }
  }

  function terminate() {
    stop();
    for (const call of calls.splice(0)) call.reject(new DOMException("the worker was terminated", "AbortError"));
  }

  return { run, terminate };
}

/** @param {{ name: string, message: string }} failure */
function revived({ name, message }) {
  return name === "RangeError" ? new RangeError(message) : Object.assign(new Error(message), { name });
}
