import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const sample = name => readFileSync(join(process.env.CHECKOUT, "samples", name), "utf8");

/** The bytes that the program writes for this input. */
export function program(input, ...args) {
  const { stdout, stderr, status } = spawnSync(process.env.ORTHOHEDRA, args, { input, maxBuffer: 1 << 28 });
  if (status !== 0 && status !== 1) throw new Error(`the program failed: ${stderr}`);
  return stdout;
}

export const asText = edges => edges.map(edge => `${edge.join(" ")}\n`).join("");

export const prism = sides => Array.from({ length: sides }, (_, i) => {
  const next = (i + 1) % sides;
  return [[i, next], [sides + i, sides + next], [i, sides + i]];
}).flat();

export const complete = count => Array.from({ length: count }, (_, v) => Array.from({ length: v }, (_, u) => [u, v])).flat();

export const asElk = edges => ({
  id: "root",
  children: [...new Set(edges.flat())].map(id => ({ id: `n${id}`, width: 40, height: 30 })),
  edges: edges.map(([u, v], place) => ({ id: `e${place}`, sources: [`n${u}`], targets: [`n${v}`] })),
});

/** Runs a module in a process of its own, which must exit by itself, and returns what it prints. */
export function inOwnProcess(source, ...flags) {
  const args = [...flags, "--input-type=module", "--eval", source];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 120_000 });
  if (status !== 0) throw new Error(`status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
