// Tables: the list, its file, and a store that fails.

import { readFileSync, writeFileSync } from "node:fs";
import { App, EXAMPLE_1, LEEDS, OSLO, PASTED, SECOND, caseFile, expect, test } from "./app.js";

const VAM = "Vogel's approximation method (VAM)";
const openFile = (app, path) => app.dialog.getByLabel("Open a saved file").setInputFiles(path);

test("entries are listed with their progress, and can be renamed, copied, deleted and brought back", async ({ app, page }) => {
  await app.example(EXAMPLE_1);
  await app.answer(435);
  expect(await app.titles()).toEqual([]);
  await app.load(PASTED);
  await app.method(VAM);
  await app.answer(115);
  await app.load(SECOND);
  await app.open(/^Tables/);
  await expect(app.dialog.locator(".entry span")).toHaveText([
    "2 × 2 transportation · costs · VAM · At the first step",
    "2 × 3 transportation · costs · VAM · At the answer",
  ]);
  await app.onEntry(LEEDS, "Rename");
  await expect(app.dialog.getByLabel("Title")).toBeFocused();
  await page.keyboard.type("Exercise 1\n");
  await app.onEntry("Exercise 1", "Copy");
  await app.onEntry("Exercise 1", "Delete");
  await app.onEntry(OSLO, "Delete");
  await expect(app.dialog.locator(".entry b")).toHaveText(["Exercise 1 (copy)"]);
  await app.press("Undo", "Undo");
  await app.reload();
  expect(await app.titles()).toEqual(["Exercise 1 (copy)", OSLO, "Exercise 1"]);
  await app.example("Exercise 1");
  await expect(app.heading).toHaveText("The least total cost is 115");
});

test("a double click copies once, and deletes one entry", async ({ app }) => {
  await app.load(PASTED);
  await app.load(SECOND);
  await app.open(/^Tables/);
  await app.button("Copy").first().dblclick({ delay: 50 });
  await expect(app.dialog.locator(".entry b")).toHaveText([`${OSLO} (copy)`, OSLO, LEEDS]);
  await app.button("Delete").first().dblclick({ delay: 50 });
  await expect(app.dialog.locator(".entry b")).toHaveText([OSLO, LEEDS]);
  // On a phone the second tap may land on another entry, and opening that would end the Undo.
  await app.dialog.locator(".entry").last().dispatchEvent("click", { detail: 2 });
  await app.press("Undo");
  await expect(app.dialog.locator(".entry")).toHaveCount(3);
});

test("a saved file opens on another device, and one that is cut short says so", async ({ app, site, browser }, info) => {
  await app.load(PASTED);
  await app.press("Practise");
  await app.firstBlank.fill("12");
  await app.load(SECOND);
  await app.open(/^Tables/);
  const file = await app.download("Save all as a file");
  writeFileSync(info.outputPath("cut.txt"), readFileSync(file).subarray(0, -40));

  const phone = new App(await browser.newPage({ viewport: { width: 360, height: 740 } }));
  await phone.visit(site);
  await phone.open(/^Tables/);
  await openFile(phone, info.outputPath("cut.txt"));
  await expect(phone.dialog.getByRole("alert")).toHaveText("The file is cut short. Of its 2 entries, 1 could be read. Added 1 entry.");
  await phone.press("Close");
  await phone.drop(file);
  await expect(phone.dialog).toContainText("Added 1 entry. 1 entry was here already.");
  await phone.press(new RegExp(`^${LEEDS}`));
  await expect(phone.firstBlank).toHaveValue("12");
  await phone.page.close();
});

test("what the second release stored becomes an entry, with its practice and its edit", async ({ app, page, site }) => {
  const sample = JSON.parse(readFileSync(caseFile("storage-version-1.json")))["second release, practising"];
  await page.evaluate((sample) => Object.assign(localStorage, sample), sample);
  await app.visit(site);
  await expect(page.locator(".practice")).toBeVisible();
  await app.open(/^Tables/);
  await expect(app.dialog.locator(".entry span")).toHaveText(
    "2 × 3 transportation · profits · VAM · Practice: 1 question answered · An edit is not finished",
  );
  expect(await page.evaluate(() => localStorage.getItem("tiebreaker.work"))).toBe(null);
});

test("a damaged entry is named, and costs no other", async ({ app, page, site }) => {
  await app.load(PASTED);
  await app.load(SECOND);
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((key) => localStorage[key].includes("Oslo"));
    localStorage[key] = localStorage[key].slice(0, 80);
  });
  await app.visit(site);
  await expect(page.getByRole("alert")).toContainText("Your saved table cannot be opened: part of it is missing");
  expect(await app.titles()).toEqual([LEEDS, "A damaged entry"]);
  await app.example(LEEDS);
  await app.answer(115);
});

test("a store that is really full says so, and saves again once there is room", async ({ app, page }) => {
  await app.load(PASTED);
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`other ${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.load(SECOND);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await app.answer(35);
  expect(readFileSync(await app.download("Save my tables"), "utf8")).toMatch(/Oslo.*Leeds/s);
  await app.open(/^Tables/);
  await app.onEntry(LEEDS, "Delete");
  await app.press("Close");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.reload();
  expect(await app.titles()).toEqual([OSLO]);
});

test("a blocked store says so, and the tables last as long as the page", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { get: () => JSON.parse("blocked") });
  });
  await app.reload();
  await app.load(PASTED);
  await app.load(SECOND);
  await expect(page.getByRole("alert")).toContainText("storage is blocked");
  await app.example(LEEDS);
  await app.answer(115);
  await app.load(`${`${"100 ".repeat(100)}1\n`.repeat(100)}${"1 ".repeat(100)}`);
  await app.example(OSLO);
  await app.answer(35);
});

test("the browser is asked to keep the store once there is work in it", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.asked = (window.asked ?? 0) + 1)));
  await app.reload();
  await app.answer(42);
  expect(await page.evaluate(() => window.asked)).toBe(undefined);
  await app.load(PASTED);
  await app.load(SECOND);
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test("a second tab follows the work, and keeps its own place", async ({ app, site }) => {
  await app.load(PASTED);
  await app.press("Practise");
  const other = await app.newTab(site);
  await other.firstBlank.fill("5");
  await expect(app.firstBlank).toHaveValue("5");
  await other.press("Check mine");
  await app.firstBlank.fill("6");
  await app.reload();
  await expect(app.firstBlank).toHaveValue("6");
  await other.reload();
  await expect(other.page.locator(".checking")).toBeVisible();
  expect(await app.titles()).toEqual([LEEDS]);
});

test("a tab says when another has deleted its table, and work brings that back", async ({ app, site }) => {
  await app.load(PASTED);
  await app.press("Practise");
  const other = await app.newTab(site);
  await other.open(/^Tables/);
  await other.onEntry(LEEDS, "Delete");
  await expect(app.page.getByText("This table has been deleted in another tab.")).toBeVisible();
  await app.firstBlank.fill("5");
  expect(await app.titles()).toEqual([LEEDS]);
});
