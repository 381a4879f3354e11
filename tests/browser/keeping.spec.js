import { readFileSync } from "node:fs";
import { App, LEEDS, PASTED, WORK_ON_EXAMPLE_2, caseFile, expect, test } from "./app.js";

const [PICKED_LINK, , PRACTICE_LINK] = readFileSync(caseFile("links-version-1.txt"), "utf8").split("\n");
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

test("work survives a reload and a fresh visit, and Back returns to the last view and table", async ({ app, page, site }) => {
  await app.load(PASTED);
  await app.step("Allocate: 1");
  const heading = await app.heading.textContent();
  await expect(page).toHaveURL(/step=/);
  await page.reload();
  await expect(app.heading).toHaveText(heading);
  await app.press("Compare");
  await page.goBack();
  await expect(app.heading).toHaveText(heading);
  await page.goBack();
  await expect(app.heading).toHaveText("Ship from 3 sources to 3 destinations");
  await page.goto(site);
  await expect(app.tables).toContainText(LEEDS);
  await app.press("Walk through");
  await app.example("A long loop");
  await app.example(LEEDS);
  await app.answer(115);
});

test("a shared link and its iframe open at the same step, with the picks", async ({ app, page, browser }) => {
  await app.example("Thesis example 2: ties at every level");
  await app.step("Allocate: 1, a tie");
  await app.press("S1D3");
  await expect(page).toHaveURL(/picks=/);
  await app.open("Share");
  const [link, , snippet] = await app.dialog.getByRole("textbox").evaluateAll((all) => all.map((box) => box.value));
  const other = new App(await browser.newPage());
  await other.page.goto(link);
  await expect(other.heading).toHaveText("Send 12 from S1 to D3");
  await other.page.close();
  const before = await stored(page);
  await page.evaluate((snippet) => (document.body.innerHTML = snippet), snippet);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".main h2")).toHaveText("Send 12 from S1 to D3");
  await expect(frame.locator("header nav")).toBeHidden();
  await frame.getByRole("button", { name: "Next" }).click();
  expect(await stored(page)).toEqual(before);
});

test("version 1 of links and of stored work opens", async ({ app, page, site }) => {
  await page.goto(`${site}#${PICKED_LINK}`);
  await expect(app.panel).toContainText("With your picks the starting plan's total is 56");
  const draft = "v=1\n\tYork\tSupply\nLeeds\tfour\t5\nDemand\t5\t";
  const work = { "tiebreaker.work": PRACTICE_LINK, "tiebreaker.own": PICKED_LINK, "tiebreaker.draft": draft };
  await page.evaluate((work) => Object.assign(localStorage, work), work);
  await page.goto(site);
  await expect(app.kicker).toHaveText("Allocation 2");
  await app.open("Edit table");
  await expect(app.dialog.getByLabel("Source 1 to destination 1")).toHaveValue("four");
  await app.press("Close");
  expect(await app.titles()).toEqual(expect.arrayContaining([WORK_ON_EXAMPLE_2, "Leeds: four"]));
});

test("a damaged link gives a message and overwrites nothing", async ({ app, page, site }) => {
  await app.load(PASTED);
  const before = await stored(page);
  await page.goto("about:blank");
  await page.goto(`${site}#${PICKED_LINK.slice(0, -12)}`);
  await expect(page.getByRole("alert")).toContainText("This link cannot be opened: part of it is missing");
  expect(await stored(page)).toEqual(before);
});

test("a link is copied, and a refusal to copy is reported", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("Share");
  await app.press("Copy the link");
  await expect(app.dialog.getByRole("status")).toHaveText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject()));
  await app.press("Copy the snippet");
  await expect(app.dialog.getByRole("status")).toContainText("The browser would not copy it");
});
