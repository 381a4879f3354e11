// Opening the page on a slow device, with or without tables in its notebook.

import { chromium } from "@playwright/test";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const ROUNDS = 15;
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/**
 * Returns the storage of a notebook. Each entry has a 3 × 4 table, a practice, an attempt and an edit.
 * @param {number} entries
 * @returns {{ name: string, value: string }[]}
 */
function notebook(entries) {
  const sample = JSON.parse(readFileSync("tests/cases/notebook-version-1.txt", "utf8").split("\n")[1]);
  sample.subject.table.place = "step=allocate-1";
  const stored = Array.from({ length: entries }, (_, id) => ({ name: `tiebreaker.entry.${id}`, value: JSON.stringify({ ...sample, title: `Exercise ${id}` }) }));
  return [...stored, { name: "tiebreaker.last", value: "0" }];
}

/**
 * Opens a site with an empty cache, gzip, the processor slowed four times and the network at 10 Mbit/s.
 * Returns the seconds to the painting of its first table, and the keys that one step then writes.
 * @param {string} folder
 * @param {number} entries
 * @returns {Promise<{ seconds: number, written: string[] }>}
 */
async function opening(folder, entries) {
  const zipped = new Map(readdirSync(folder).map((name) => [`/${name}`, gzipSync(readFileSync(join(folder, name)))]));
  const server = createServer((request, response) => {
    const name = request.url === "/" ? "/index.html" : String(request.url);
    response.writeHead(zipped.has(name) ? 200 : 404, { "Content-Encoding": "gzip", "Content-Type": TYPES[extname(name)] ?? "text/plain" });
    response.end(zipped.get(name));
  }).listen(0, "127.0.0.1");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  const origins = entries ? [{ origin, localStorage: notebook(entries) }] : [];
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, storageState: { cookies: [], origins } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 });
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.goto(origin, { waitUntil: "commit" });
  const seconds = await page.evaluate(async () => {
    while (!document.querySelector(".tableau td")) await new Promise(requestAnimationFrame);
    // A timer set in a frame's callback runs once that frame is painted.
    await new Promise((done) => setTimeout(done));
    return performance.now() / 1000;
  });
  const written = await keysWrittenByAStep(page);
  await browser.close();
  server.close().closeAllConnections();
  return { seconds, written };
}

/**
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<string[]>}
 */
async function keysWrittenByAStep(page) {
  const keys = await page.evaluateHandle(() => {
    const keys = /** @type {string[]} */ ([]);
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (/** @type {string} */ key, /** @type {string} */ value) {
      if (this === localStorage) keys.push(key);
      setItem.call(this, key, value);
    };
    return keys;
  });
  await page.keyboard.press("ArrowRight");
  await page.waitForTimeout(1000);
  return keys.jsonValue();
}

/**
 * Prints the times of opening with no entry, with one and with 500.
 * @param {string} [otherSite] Another build, to be timed beside this one.
 * @returns {Promise<void>}
 */
export async function compareOpenings(otherSite) {
  const cases = [0, 1, 500].map((entries) => ({ folder: "dist", entries }));
  if (otherSite) cases.push({ folder: otherSite, entries: 0 });
  const runs = cases.map(() => /** @type {Awaited<ReturnType<typeof opening>>[]} */ ([]));
  // The cases take turns, since the machine's speed drifts by more than they differ.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { folder, entries }] of cases.entries()) runs[at].push(await opening(folder, entries));
  }
  for (const [at, { folder, entries }] of cases.entries()) {
    const times = runs[at].map(({ seconds }) => seconds.toFixed(2)).sort((one, other) => Number(one) - Number(other));
    console.log(`Opening ${folder} with ${entries} entries: median ${times[ROUNDS >> 1]} s, from ${times[0]} to ${times.at(-1)}. A step writes ${runs[at][0].written}.`);
  }
}
