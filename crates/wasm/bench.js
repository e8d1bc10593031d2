// Races orthohedra/elk against elkjs. After `cargo xtask npm` and `npm ci`: node bench.js FILE.jsonl...
//
// A file has one ELK graph a line. Each engine gets a new process, and lays all graphs out three times.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const ENGINES = { elkjs: "elkjs/lib/elk.bundled.js", orthohedra: "../../target/npm/package/elk.js" };

// Without these, elkjs would refuse edges that cross the border of a container.
const layoutOptions = { "elk.edgeRouting": "ORTHOGONAL", "elk.hierarchyHandling": "INCLUDE_CHILDREN" };

/** The processor seconds of each round. The first includes loading the engine. */
async function time(engine, file) {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  let start = process.cpuUsage();
  const elk = new (await import(ENGINES[engine])).default();
  const rounds = [];
  while (rounds.length < 3) {
    for (const line of lines) await elk.layout(JSON.parse(line), { layoutOptions });
    const { user, system } = process.cpuUsage(start);
    rounds.push((user + system) / 1e6);
    start = process.cpuUsage();
  }
  return rounds;
}

const [first, ...rest] = process.argv.slice(2);
if (Object.hasOwn(ENGINES, first)) {
  console.log(JSON.stringify(await time(first, rest[0])));
} else {
  for (const file of [first, ...rest]) {
    const [theirs, ours] = Object.keys(ENGINES).map(engine => JSON.parse(execFileSync(process.execPath, [import.meta.filename, engine, file])));
    const row = round => `${theirs[round].toFixed(2)} s / ${ours[round].toFixed(2)} s = ${(theirs[round] / ours[round]).toFixed(1)}`;
    console.log(`${file}: elkjs / orthohedra, first round ${row(0)}, third round ${row(2)}`);
  }
}
