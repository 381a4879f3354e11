// Measures Tiebreaker beside its peers and prints the table of docs/speed.md. Started by scripts/bench.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { checking, highs, keyPresses, lab, making, refusal } from "./browser.js";
import { compareOpenings } from "./opening.js";

const [nativeBinary, python, command] = process.argv.slice(2);
const dumpFile = join(tmpdir(), `tiebreaker-bench-${process.pid}`);

/** @typedef {{ seconds: number, total: string, kilobytes: number, plan: number, optimum: number }} Result */

/** @type {(task: string, settings: string) => Result} */
const native = (task, settings) => JSON.parse(execFileSync(nativeBinary, [task, ...settings.split(" ")], { encoding: "utf8" }));

/** @type {(settings: string) => void} */
function dump(settings) {
  const file = openSync(dumpFile, "w");
  execFileSync(nativeBinary, ["dump", ...settings.split(" ")], { stdio: ["ignore", file, "inherit"] });
  closeSync(file);
}

/** Solves what was last dumped. @type {(name: string) => Result} */
function peer(name) {
  const file = openSync(dumpFile, "r");
  const output = execFileSync(python, ["benches/peers.py", name], { stdio: [file, "pipe", "inherit"], encoding: "utf8" });
  closeSync(file);
  return JSON.parse(output);
}

/** @type {(settings: string) => import("./browser.js").Problem[]} */
function problems(settings) {
  dump(settings);
  const numbers = Array.from(new BigInt64Array(new Uint8Array(readFileSync(dumpFile)).buffer), Number);
  let at = 0;
  const take = (/** @type {number} */ count) => numbers.slice(at, (at += count));
  const found = [];
  while (at < numbers.length) {
    const [rows, columns] = take(2);
    found.push({ costs: Array.from({ length: rows }, () => take(columns)), supply: take(rows), demand: take(columns) });
  }
  return found;
}

/** The middle one of three runs. @type {(run: () => Result) => Result} */
const median = (run) => [run(), run(), run()].sort((one, other) => one.seconds - other.seconds)[1];
/** @type {(value: number) => string} */
const short = (value) => String(Number(value.toPrecision(3)));
/** @type {(work: string, ours: number, name: string, theirs: number) => void} */
const report = (work, ours, name, theirs) => console.log(`| ${work} | ${short(ours)} s | ${name}, ${short(theirs)} s | ${(ours / theirs).toFixed(2)} × |`);
/** @type {(side: number, count: number) => string} */
const square = (side, count) => `sources=${side} destinations=${side} count=${count}`;

console.log(`${cpus()[0].model}, ${cpus().length} cores\n\n| work | Tiebreaker | against | ratio |\n|---|---|---|---|`);
/** @type {{ name: string, settings: string, labels: Record<string, string> }[]} */
const SETS = [
  { name: "2,000 simulated problems", settings: "count=2000", labels: { Problems: "2000" } },
  { name: "ten of 1,000 × 1,000", settings: square(1000, 10), labels: { Problems: "10", Sources: "1000", Destinations: "1000" } },
];
for (const { name, settings, labels } of SETS) {
  dump(settings);
  const [pot, orTools] = [median(() => peer("pot")), peer("or-tools")];
  const [optimum, plan] = ["optimum", "plan"].map((task) => median(() => native(task, settings)));
  assert.deepEqual([pot.total, orTools.total], [optimum.total, optimum.total]);
  report(`optimum, native, ${name}`, optimum.seconds, "POT", pot.seconds);
  report("the same", optimum.seconds, "OR-Tools", orTools.seconds);
  report(`one plan, native, ${name}`, plan.seconds, "POT", pot.seconds);
  const [outside, inside] = [native("lab", settings), await lab(labels, 1)];
  report(`optimum, Chromium, ${name}`, inside.optimum, "native", outside.optimum);
  report(`one plan, Chromium, ${name}`, inside.plan, "native", outside.plan);
}

for (const costs of ["appendix", "wide", "whole"]) {
  const settings = `${square(1000, 10)} costs=${costs}`;
  dump(settings);
  const [scipy, ours] = [median(() => peer("scipy")), median(() => native("assign", settings))];
  assert.equal(scipy.total, ours.total);
  report(`assignment, native, ten of 1,000 × 1,000, ${costs} costs`, ours.seconds, "SciPy", scipy.seconds);
}

const { costs, supply, demand } = problems(square(1000, 1))[0];
const csv = [
  ["", ...demand.map((_, column) => `D${column + 1}`), "Supply"],
  ...costs.map((row, at) => [`S${at + 1}`, ...row.map((cost) => (cost / 100).toFixed(2)), supply[at]]),
  ["Demand", ...demand, demand.reduce((sum, amount) => sum + amount)],
];
writeFileSync(dumpFile, csv.join("\n"));
const loaded = median(() => JSON.parse(execFileSync(python, ["benches/peers.py", "file", dumpFile], { encoding: "utf8" })));
for (const format of ["text", "json"]) {
  const solved = median(() => {
    const began = performance.now();
    const output = execFileSync(command, ["solve", dumpFile, "--summary", "--format", format], { maxBuffer: 1 << 26 });
    const seconds = (performance.now() - began) / 1000;
    const total = format === "json" ? JSON.parse(String(output)).improvement.total : /least total cost is ([\d.]+\d)/.exec(String(output))?.[1];
    return { ...loaded, seconds, total: String(Math.round(total * 100)) };
  });
  assert.equal(solved.total, loaded.total);
  report(`file to optimum, the command, 1,000 × 1,000, as ${format}`, solved.seconds, "numpy.loadtxt and POT", loaded.seconds);
}

const theirs = await highs(problems("count=50"));
assert.equal(theirs.total, native("optimum", "count=50").total);
report("optimum, Chromium, 50 simulated problems", (await lab({ Problems: "50" }, 1)).optimum, "HiGHS", theirs.seconds);

dump("count=20000");
const [pot, whole] = [peer("pot"), await lab({ Problems: "20000" }, 2)];
assert.equal(pot.total, native("optimum", "count=20000").total);
report("the whole experiment, Chromium, two workers", whole.seconds, "POT's optima", pot.seconds);

const memory = [];
for (const [name, costs] of [["simulated", "costs=wide"], ["equal", "costs=whole spreads=0"]]) {
  const [small, large] = [square(200, 200), square(2000, 2)].map((size) => median(() => native("plan", `${size} ${costs}`)));
  report(`one plan at 2,000 × 2,000, ${name} costs`, large.seconds / 2, "200 × 200", small.seconds / 200);
}
for (const side of [200, 1000, 2000]) memory.push(`${short(native("optimum", square(side, 1)).kilobytes / 1000)} MB at ${side} × ${side}`);
console.log(`\nPeak memory for an optimum: ${memory.join(", ")}.\n${whole.headline}`);

for (const [rows, columns] of [[10, 10], [100, 200]]) {
  const times = await keyPresses(problems(`sources=${rows} destinations=${columns} count=1`)[0]);
  const [middle, high] = [0.5, 0.95].map((share) => short(times[Math.floor(times.length * share)]));
  console.log(`Key press to painted step at ${rows} × ${columns}: median ${middle} ms, 95th percentile ${high} ms, over ${times.length} steps.`);
}
// Every cost is even, so no plan has an odd total, and the search cannot end early.
const MARGINS = { supply: [101, 137, 173, 211, 257, 293], demand: [109, 149, 181, 223, 241, 269] };
/** @type {Record<string, (row: number, column: number) => number>} */
const EVEN_COSTS = { "few ties": (row, column) => 2 * ((row * 7 + column * column * 3 + row * column) % 23), "full of ties": (row, column) => ((row + column * column) % 5 ? 2 : 4) };
for (const [name, cost] of Object.entries(EVEN_COSTS)) {
  const costs = MARGINS.supply.map((_, row) => MARGINS.demand.map((_, column) => cost(row, column)));
  const { seconds, verdict } = await checking({ costs, ...MARGINS }, name === "few ties" ? 14001 : 2501);
  console.log(`Checking a wrong total at 6 × 6, ${name}: ${short(seconds)} s. ${verdict}`);
}
/** @type {[RegExp[], Record<string, string>][]} */
const REQUIREMENTS = [
  [[/degenerate/, /Unbalanced/], { "How many problems": "300" }],
  [[/degenerate/, /MODI rounds/], { "How many problems": "300" }],
  [[/Unbalanced/, /MODI rounds/], { "How many problems": "1000" }],
  [[/MODI rounds/], { "MODI rounds": "40" }],
  [[/MODI rounds/], { "MODI rounds": "40", Sources: "10", Destinations: "10" }],
];
for (const [lessons, settings] of REQUIREMENTS) {
  const { seconds, outcome } = await making(lessons, settings);
  console.log(`Making ${lessons.join(" ")} ${JSON.stringify(settings)}: ${short(seconds)} s. ${outcome}`);
}
await compareOpenings(process.env.OTHER_SITE);
const OVERSIZE = { "one line": "1,", "short rows": "1,2,3\n", "empty lines": "\n", "too many cells": "1 ".repeat(500) + "\n", code: "a = [1, 2]\n" };
for (const [name, piece] of Object.entries(OVERSIZE)) console.log(`Refusing a paste of 60 MB, ${name}: ${short(await refusal(piece))} s.`);
rmSync(dumpFile);
