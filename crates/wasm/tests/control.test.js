import assert from "node:assert/strict";
import { test } from "node:test";
import * as here from "orthohedra";
import { createWorker } from "orthohedra/worker";
import { complete, inOwnProcess, prism, sample } from "./support.js";

const file = sample("chamfered-cube.txt");
const ENDLESS = { refine: "small", effort: 1e15 };

for (const [place, api] of [["this thread", here], ["a worker", createWorker()]]) {
  test(`in ${place}, a search reports progress and can be cancelled`, async () => {
    const controller = new AbortController();
    const stages = [];
    const onProgress = stage => stages.push(stage) === 2 && controller.abort();
    const cancelled = api.realize({ file }, { ...ENDLESS, signal: controller.signal, onProgress });
    const waiting = api.isPlanar(complete(5));
    await assert.rejects(cancelled, { name: "AbortError" });
    assert.match(stages[1], /refined/);
    assert.equal(await waiting, false);
    await assert.rejects(api.isPlanar([], { signal: controller.signal }), { name: "AbortError" });
  });

  test(`in ${place}, an exception of the listener ends only its own call`, async () => {
    const onProgress = () => assert.fail("from the listener");
    await assert.rejects(api.realize({ file }, { ...ENDLESS, onProgress }), /from the listener/);
    await assert.rejects(api.realize({ file }, { hidden: "nobody" }), /no vertex has the label/);
    assert.deepEqual(await api.realize({ file }, { to: "stl" }), await here.realize({ file }, { to: "stl" }));
  });

  test(`in ${place}, a time limit stops a search`, async () => {
    const shape = await api.realize({ file }, { ...ENDLESS, timeLimit: 20, verify: true });
    assert.match(shape.warnings.join(), /best shape so far/);
    await assert.rejects(api.layout(complete(12), { timeLimit: 0 }), { name: "TimeoutError" });
  });
}

test("terminating a worker rejects its calls, and a later call starts a new one", async () => {
  const worker = createWorker();
  const calls = [worker.realize({ file }, { ...ENDLESS, onProgress: worker.terminate }), worker.isPlanar([])];
  await Promise.all(calls.map(call => assert.rejects(call, { name: "AbortError" })));
  assert.equal(await worker.isPlanar(prism(4)), true);
});

test("lack of memory rejects, and the next call works", () => {
  const outcomes = inOwnProcess(`
    import * as here from "orthohedra";
    import { createWorker } from "orthohedra/worker";
    import { prism } from "./support.js";
    const outcomes = [];
    for (const api of [here, createWorker()]) {
      outcomes.push(await api.realize(prism(40000)).catch(String), (await api.realize(prism(4))).class);
    }
    console.log(JSON.stringify(outcomes));
  `, "--wasm-max-mem-pages=128");
  assert.match(outcomes.join("\n"), /^(RangeError: out of memory.*\ncorner\n?){2}$/);
});

test("repeated calls keep one instance, and neither its memory nor the heap grows", () => {
  const [before, after] = inOwnProcess(`
    import { embed, realize } from "orthohedra";
    import ELK from "orthohedra/elk";
    import { asElk, prism } from "./support.js";
    const memories = [], instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      // Node.js has a module of its own, for HTTP.
      if (instance.exports.__wbindgen_malloc) memories.push(instance.exports.memory);
      return instance;
    };
    async function round() {
      for (let count = 0; count < 500; count++) {
        await Promise.all([realize(prism(20), { to: "obj" }), embed({ file: "a b" }), new ELK().layout(asElk([[1, 2]]))]);
        await realize(prism(20), { hidden: "nobody" }).catch(() => {});
      }
      gc();
      return { memories: memories.map(memory => memory.buffer.byteLength), heap: process.memoryUsage().heapUsed };
    }
    console.log(JSON.stringify([await round(), await round()]));
  `, "--expose-gc");
  assert.equal(before.memories.length, 2);
  assert.deepEqual(after.memories, before.memories);
  assert.ok(after.heap < before.heap + 500_000, `the heap grew from ${before.heap} to ${after.heap}`);
});
