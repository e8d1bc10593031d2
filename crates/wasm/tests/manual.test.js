import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

test("each example of the manual prints what its comments say", () => {
  const page = readFileSync(join(process.env.CHECKOUT, "docs/javascript.md"), "utf8");
  const examples = [...page.matchAll(/```js\n(.*?)```/gs)].map(match => match[1]);
  assert.ok(examples.length > 0);
  for (const source of examples) {
    const expected = [...source.matchAll(/^console\.log.* \/\/ (.*\n)/gm)].map(match => match[1]).join("");
    assert.equal(execFileSync(process.execPath, ["--input-type=module", "--eval", source], { encoding: "utf8" }), expected);
  }
});
