import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { caseFile, expect, test } from "./app.js";

const untidy = (name) => readFileSync(caseFile(`untidy/${name}`), "utf8");
/** The table of `PASTED`, whose optimum is 115, with its amounts lost among other numbers. */
const SCATTERED = "2,3,9,4,30,1\n7,4,1,8,20,6\n10,25,15,2,7,3\n5,5,6,1,4,9";
const cell = (app, address) => app.dialog.locator(`.cells [title="${address}"]`);

async function solvesMarked(app) {
  await expect(app.dialog.locator(".marking .totals")).toHaveText("2 sources and 3 destinations: total supply 50, total demand 50.");
  await app.press("Use the marked table");
  await app.answer(115);
}

async function startMarking(app) {
  await app.paste(SCATTERED);
  await expect(app.dialog).toBeVisible();
  await app.press("Costs");
}

test("an untidy table is read, summed up in a line, and solved", async ({ app, page }) => {
  for (const name of ["split-headings.txt", "margins-in-a-sentence.txt", "dictionaries.py"]) {
    await app.load(untidy(name));
    await expect(page.locator(".notice")).toContainText("Read 3 sources and 4 destinations: total supply 50, total demand 50.");
    await app.answer(435);
    await app.press("Dismiss");
  }
  await app.drop(caseFile("untidy/solver-model-solved.xlsx"));
  await expect(page.locator(".notice")).toContainText("Read 3 sources");
  expect(await app.table()).toContain("10 2 20 11");
});

test("each reading is drawn as its table, and the other stays a click away", async ({ app, page }) => {
  await app.paste(untidy("square-unnamed.py"));
  await expect(app.dialog.locator(".preview tbody")).toHaveText([/S17310S22820Demand1812/, /S17318S22812Demand1020/]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await app.press("Reading 1", "Use this table");
  // 10×3 + 18×2 + 2×8, and then 18×3 + 10×2 + 2×8.
  await app.answer(82);
  await app.open("Read it another way");
  await app.press("Reading 2", "Use this table");
  await app.answer(90);
});

test("a word processor's table is read from the clipboard's HTML", async ({ app }) => {
  const rows = [["", "New York", "Hull", "Bath", "Supply"], ["Leeds", 2, 3, 9, 30], ["Derby", 7, 4, 1, 20], ["Demand", 10, 25, 15, ""]];
  const html = `<table>${rows.map((row) => `<tr>${row.map((text) => `<td><p>${text}</p></td>`).join("")}</tr>`).join("")}</table>`;
  await app.open("Edit table");
  await app.paste(rows.flat().join("\n"), html);
  await expect(app.dialog.getByLabel("Name of source 1")).toHaveValue(rows[1][0]);
  await app.press("Discard my changes");
  await app.open("Paste or open");
  await app.paste(rows.flat().join(""), html);
  await expect(app.dialog.locator(".preview").first()).toContainText(rows[1][0]);
  await app.press("Close");
  await app.paste(rows.flat().join(""), html);
  await expect(app.page.getByRole("columnheader", { name: "New York" })).toBeVisible();
  await app.answer(115);
});

test("a worked table's allocations go to be checked", async ({ app }) => {
  await app.load(untidy("worked-table.txt"));
  await app.press("Check its allocations");
  await expect(app.page.getByLabel("Source 2 to destination 3")).toHaveValue("15");
  await app.press("Check");
  // 5×10 + 10×2 + 5×7 + 15×9 + 5×20 + 10×18
  await expect(app.verdict).toContainText("Your plan, at 520, is right, by the north-west corner");
});

test("missing margins are typed", async ({ app, page }) => {
  await app.paste("\tYork\tHull\tBath\nLeeds\t2\t3\t9\nDerby\t7\t4\t1");
  await app.dialog.getByLabel("Supplies: cells or numbers").fill("30 20");
  await app.dialog.getByLabel("Demands: cells or numbers").fill("10 25");
  await expect(app.dialog.locator(".marking .note")).toHaveText("There are 3 columns of costs but 2 demands.");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await app.dialog.getByLabel("Demands: cells or numbers").fill("10 25 15");
  await solvesMarked(app);
});

test("a missing demand row is typed under the table that is there", async ({ app }) => {
  await app.paste("York Hull Bath Supply\nMill1 2 3 9 30\nMill2 7 4 1 20");
  await app.dialog.getByLabel("Demands: cells or numbers").fill("10 25 15");
  await solvesMarked(app);
});

test("marks that are right already can be used as they are", async ({ app }) => {
  await app.load("2,3,9,30\n7,4,1,20\n10,25,15");
  await app.open("Read it another way");
  await app.press("Not your table? Mark its cells yourself");
  await solvesMarked(app);
});

test("cells are marked by dragging, and the text is kept", async ({ app }) => {
  await startMarking(app);
  for (const [from, to] of [["A1", "C2"], ["E1", "E2"], ["C3", "A3"]]) await cell(app, from).dragTo(cell(app, to));
  await solvesMarked(app);
  await app.open("Read it another way");
  await expect(app.dialog.locator("textarea")).toHaveValue(SCATTERED);
  await expect(app.dialog.getByLabel("Demands: cells or numbers")).toHaveValue("A3:C3");
});

test("cells are marked by keyboard", async ({ app, page }) => {
  await startMarking(app);
  await cell(app, "A1").focus();
  const arrows = { l: "ArrowLeft", r: "ArrowRight", u: "ArrowUp", d: "ArrowDown", "!": "Enter" };
  for (const key of "!drr!rr!u!ddll!ll!") await page.keyboard.press(arrows[key]);
  await solvesMarked(app);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("cells are marked by tapping their corners", async ({ app }) => {
    await startMarking(app);
    for (const address of ["A1", "C2", "E1", "E2", "A3", "C3"]) await cell(app, address).tap();
    expect(await app.dialog.evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth)).toBe(true);
    await solvesMarked(app);
  });
});
