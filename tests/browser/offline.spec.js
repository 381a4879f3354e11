import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/server.js";
import { PASTED, expect, root, test } from "./app.js";

const dist = join(root, "dist");
const isKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Compare runs in a worker, so this needs every part of the app. */
async function solvesWithWorkers(app) {
  await expect(app.heading).toBeVisible();
  await app.load(PASTED);
  await app.answer(115);
  await app.press("Compare");
  await expect(app.page.getByText("The optimum is 115.")).toBeVisible();
}

test("under a sub-path, the app can be installed and then works with the server gone", async ({ app, page, context }, info) => {
  cpSync(dist, info.outputPath("course/or 101"), { recursive: true });
  const site = await serve(info.outputPath());
  await page.goto(`${site.url}course/or 101/`);
  await isKept(page);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  site.close();
  await context.setOffline(true);
  await page.reload();
  await solvesWithWorkers(app);
});

test("on a host with no folder index it works offline too, and gives its single file", async ({ app, page, context }) => {
  const site = await serve(dist, 0, {}, []);
  expect((await fetch(site.url)).status).toBe(404);
  await page.goto(`${site.url}index.html`);
  await isKept(page);
  site.close();
  await context.setOffline(true);
  await page.reload();
  await solvesWithWorkers(app);
  await app.open("Export");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: /as one file/ }).click()]);
  expect(readFileSync(await download.path()).equals(readFileSync(join(dist, "tiebreaker.html")))).toBe(true);
});

test("there is an icon for iOS, of 180 × 180", async ({ app }) => {
  const icon = readFileSync(join(dist, await app.page.locator("link[rel=apple-touch-icon]").getAttribute("href")));
  expect([icon.toString("latin1", 1, 4), icon.readUInt32BE(16), icon.readUInt32BE(20)]).toEqual(["PNG", 180, 180]);
});

test("the single file is offered, and works from disk with no network", async ({ app, page, context }, info) => {
  await app.open("Export");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: /as one file/ }).click()]);
  await download.saveAs(info.outputPath("tiebreaker.html"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("tiebreaker.html")).href);
  await solvesWithWorkers(app);
  await page.reload();
  await expect(page.getByText("The optimum is 115.")).toBeVisible();
});

test("the first screen takes at most 1,100 KB gzipped, and the single file 5 MB", async ({ app, page }) => {
  await app.answer(42);
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name.split("/").pop()));
  expect(fetched.filter((name) => name.endsWith(".wasm"))).toEqual([expect.stringMatching(/^page-/)]);
  const sizes = ["index.html", ...fetched].map((name) => gzipSync(readFileSync(join(dist, name))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1_100_000);
  expect(readFileSync(join(dist, "tiebreaker.html")).length).toBeLessThanOrEqual(5_000_000);
});

test("each part is named by its contents, so that two builds never share a name", () => {
  const parts = readdirSync(dist).filter((name) => /-[0-9a-f]{16}\./.test(name));
  expect(parts).toHaveLength(5);
  for (const name of parts) expect(name).toContain(createHash("sha256").update(readFileSync(join(dist, name))).digest("hex").slice(0, 16));
});
