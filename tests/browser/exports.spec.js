import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { PASTED, command, expect, test } from "./app.js";

const AWKWARD = PASTED.replace("Leeds", "=1+1").replace("York", "<i>Köln</i> & 50%_$#").replace("Bath", "\\input{x}");
const text = (path) => readFileSync(path, "utf8");

test("the CSV and the workbook read back in, and their names stay text", async ({ app, page }) => {
  await app.load(AWKWARD);
  await app.open("Export");
  const files = [await app.download("CSV"), await app.download("Excel workbook")];
  expect(text(files[0])).toContain("\n'=1+1,2,3,9,30");
  await app.press("Close");
  for (const file of files) {
    await app.example("A long loop");
    await app.drop(file);
    await expect(page.getByRole("rowheader", { name: "=1+1", exact: true })).toBeVisible();
    await app.answer(115);
  }
});

test("the LaTeX compiles", async ({ app }, info) => {
  test.skip(!process.env.PDFLATEX, "PDFLATEX is not set");
  await app.load(AWKWARD);
  await app.open("Export");
  mkdirSync(info.outputPath(), { recursive: true });
  copyFileSync(await app.download("LaTeX"), info.outputPath("working.tex"));
  const log = execFileSync(process.env.PDFLATEX, ["-halt-on-error", "-no-shell-escape", "working.tex"], { cwd: info.outputPath(), encoding: "utf8" });
  expect(log).toContain("Output written on working.pdf");
});

test("the Markdown is the command's", async ({ app }) => {
  await app.load(AWKWARD);
  await app.open("Export");
  expect(text(await app.download("Markdown"))).toBe(command(["solve", "-", "--format", "markdown"], AWKWARD));
  await app.press("This step only");
  expect(text(await app.download("Markdown")).match(/^## /gm)).toHaveLength(1);
});

test("the network is valid SVG, and tables go to the clipboard as HTML", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.load(AWKWARD);
  await app.open("Export");
  const names = (svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text, parsererror")].map((it) => it.textContent);
  expect(await page.evaluate(names, text(await app.download("Network as SVG")))).toContain("<i>Köln</i> & 50%_$#");
  await app.press("Copy for Word");
  await expect(app.dialog).toContainText("Copied.");
  const html = await page.evaluate(async () => (await (await navigator.clipboard.read())[0].getType("text/html")).text());
  expect(html).toMatch(/<td [^>]*border[^>]*><p [^>]*>2\[10\]<\/p><\/td>/);
});

test("printing shows every step and no control", async ({ app, page }) => {
  await app.begin();
  const count = await page.locator(".timeline button").count();
  await page.evaluate(() => (window.print = () => (window.stepsPrinted = document.querySelectorAll(".step").length)));
  await app.open("Export");
  await app.press("Print or save as PDF");
  await expect.poll(() => page.evaluate(() => window.stepsPrinted)).toBe(count);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("button:not(.term):visible")).toHaveCount(0);
});
