// The npm tarball of scripts/release, installed away from the checkout.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/server.js";
import { caseFile, command, expect, root, test } from "./app.js";

const EXAMPLE_2 = readFileSync(caseFile("example-2.csv"), "utf8");
let folder, solve;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "tiebreaker-"));
  const tarball = readdirSync(join(root, "release")).find((name) => name.endsWith(".tgz"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execFileSync("npm", ["install", "--offline", "--no-audit", join(root, "release", tarball)], { cwd: folder });
  writeFileSync(join(folder, "use.mjs"), 'export { solve } from "tiebreaker";');
  ({ solve } = await import(pathToFileURL(join(folder, "use.mjs")).href));
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("in Node it gives the case's figures and the command's JSON, from text or an object", () => {
  const solution = solve(EXAMPLE_2);
  expect(solution).toMatchObject(JSON.parse(readFileSync(caseFile("example-2.expected.json"), "utf8")));
  expect(solution).toEqual(JSON.parse(command(["solve", "-", "--format", "json"], EXAMPLE_2)));
  expect(solve(solution.problem, { method: "tocm-vam", lookAhead: 0, summary: true }).start.total).toBe(56);
});

test("a long figure is a string, and bad input throws", () => {
  expect(solve({ costs: [["123456789.123456"]], supply: [1000001], demand: [1000001] }).start.total).toBe("123456912580245.123456");
  expect(() => solve({ costs: [[1, NaN]], supply: [2], demand: [1, 1] })).toThrow("from S1 to D2");
  expect(() => solve(EXAMPLE_2, { metod: "vam" })).toThrow("no option called “metod”");
  expect(() => solve(null)).toThrow("The table must be");
});

test("it takes marked cells and typed margins", () => {
  expect(solve("2 3 9\n7 4 1", { margins: "30 20/10 25 15" }).improvement.total).toBe(115);
  expect(solve("2,3,9,0,30\n7,4,1,0,20\n10,25,15", { cells: "A1:C2,E1:E2,A3:C3" }).improvement.total).toBe(115);
});

test("it takes the last tie, the conventions and the short working", () => {
  const options = { lastTie: "cheapest-finish", anchor: "v2", working: "short" };
  const { start, improvement, working } = solve("4 1 3 20\n3 1 4 10\n1 2 1 5\n10 15 10", options);
  expect([start.total, improvement.steps[0].v[1]]).toEqual([65, 0]);
  expect(working).toContain("= 65");
});

test("it takes a file's bytes in any form, and says what to do with a Blob", () => {
  const bytes = new TextEncoder().encode(`padding${EXAMPLE_2}`);
  const forms = [bytes.subarray(7), bytes.buffer.slice(7), new DataView(bytes.buffer, 7)];
  expect(forms.map((form) => solve(form).improvement.total)).toEqual([42, 42, 42]);
  expect(() => solve(new Blob([EXAMPLE_2]))).toThrow("arrayBuffer()");
});

test.describe("in a page", () => {
  test.skip(!process.env.CHROMIUM, "CHROMIUM is not set");

  function writePage(from) {
    writeFileSync(join(folder, "index.html"), '<title>A course page</title><script type="module" src="./main.js"></script>');
    writeFileSync(join(folder, "main.js"), `import { solve } from "${from}"; document.body.append(solve(${JSON.stringify(EXAMPLE_2)}).improvement.total);`);
  }

  async function expectItSolves(page, url) {
    await page.goto(url);
    await expect(page.locator("body")).toHaveText("42");
  }

  test("it loads as it is", async ({ page }) => {
    writePage("./node_modules/tiebreaker/index.js");
    const site = await serve(folder);
    await expectItSolves(page, site.url).finally(site.close);
  });

  for (const version of [6, 7]) {
    test(`it loads through Vite ${version}, built and served`, async ({ page }) => {
      const vite = await import(`vite-${version}`);
      const config = { root: folder, configFile: false, logLevel: "error", cacheDir: `node_modules/.vite-${version}` };
      writePage("tiebreaker");
      await vite.build(config);
      const site = await serve(join(folder, "dist"));
      await expectItSolves(page, site.url).finally(site.close);
      const server = await vite.createServer({ ...config, server: { host: "127.0.0.1" } });
      await server.listen();
      await expectItSolves(page, server.resolvedUrls.local[0]).finally(() => server.close());
    });
  }
});

test("its types accept a good call and refuse a bad one", () => {
  const lines = ['import { solve } from "tiebreaker";', 'solve("", { method: "vam" }).start.plan[0].row.toFixed();', "// @ts-expect-error", 'solve("", { method: 1 });'];
  writeFileSync(join(folder, "use.ts"), lines.join("\n"));
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "use.ts"];
  expect(execFileSync(join(root, "node_modules/.bin/tsc"), flags, { cwd: folder, encoding: "utf8" })).toBe("");
});
