// The page object. Every test that uses it also fails on a console error or a request to any host but the test's own.

import { test as base, expect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serve } from "../../scripts/server.js";

export { expect };
export const root = fileURLToPath(new URL("../..", import.meta.url));
export const caseFile = (name) => join(root, "tests/cases", name);

/** No example: 2 × 3, and by hand its optimum is 10×2 + 20×3 + 5×4 + 15×1 = 115. */
export const PASTED = "\tYork\tHull\tBath\tSupply\nLeeds\t2\t3\t9\t30\nDerby\t7\t4\t1\t20\nDemand\t10\t25\t15\t\n";

/** Its default title. */
export const LEEDS = "Leeds: 2, 3, 9";
/** Another table, whose optimum is 10×1 + 5×3 + 5×2 = 35 by hand. */
export const SECOND = "\tRome\tPisa\tSupply\nOslo\t1\t3\t15\nBern\t6\t2\t5\nDemand\t10\t10\t\n";
export const OSLO = "Oslo: 1, 3";

export const WORK_ON_EXAMPLE_2 = "S1: 1, 1, 1 (Thesis example 2: ties at every level)";
export const EXAMPLE_1 = "Thesis example 1: no ties";

export function command(words, input) {
  const binary = join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "debug/tiebreaker");
  return execFileSync(binary, words, { input, encoding: "utf8", stdio: "pipe" });
}

const UNDER_MORE = ["Compare", "Ties", "All steps", "Share", "Export", "Present", "Paste or open", "Make a problem", "Lab", "Help"];

export class App {
  constructor(page) {
    this.page = page;
    this.heading = page.locator(".main h2");
    this.kicker = page.locator(".main .kicker");
    this.sentence = page.locator(".main .sentence");
    this.panel = page.locator(".panel");
    this.verdict = page.locator(".verdict h2");
    this.dialog = page.getByRole("dialog");
    this.tables = page.locator(".table-button");
    this.firstBlank = page.locator("[data-blank='0']");
    this.firstCost = page.getByLabel("Source 1 to destination 1");
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: typeof name === "string" });
  }

  async press(...names) {
    for (const name of names) {
      const isInDialog = (await this.dialog.count()) > 0;
      if (UNDER_MORE.includes(name) && !isInDialog) await this.pick(this.button("More"), name);
      else await this.button(name, isInDialog ? this.dialog : this.page).click();
    }
  }

  async open(name) {
    await this.press(name);
    await expect(this.dialog).toBeVisible();
  }

  async pick(menu, title) {
    await menu.click();
    await this.dialog.locator("button", { has: this.page.getByText(title, { exact: true }) }).click();
  }

  async choose(menu, title) {
    await this.pick(menu, title);
    await expect(this.dialog).toBeHidden();
  }

  /** Opens an example, or one of the user's own entries. */
  example(title) {
    return this.choose(this.tables, title);
  }

  /** The titles under Tables, the latest first. */
  async titles() {
    await this.tables.click();
    await expect(this.dialog).toContainText("Your tables");
    const titles = await this.dialog.locator(".entry b").allTextContents();
    await this.press("Close");
    return titles;
  }

  /** Presses a button of one entry, in the open list. */
  onEntry(title, name) {
    return this.button(name, this.dialog.getByRole("group", { name: title, exact: true })).click();
  }

  async reload() {
    await this.page.reload();
    await expect(this.page.locator("h1")).toBeVisible();
  }

  /** Comes to a page afresh, as from a mail or a bookmark. */
  async visit(url) {
    await this.page.goto("about:blank");
    await this.page.goto(url);
    await expect(this.page.locator("h1")).toBeVisible();
  }

  async newTab(url) {
    const other = new App(await this.page.context().newPage());
    await other.visit(url);
    return other;
  }

  method(name) {
    return this.choose(this.button(/^Method:/), name);
  }

  async option(label, value) {
    await this.press(/^Options/);
    await this.page.getByRole("combobox", { name: label }).selectOption(value);
    await this.press("Close");
  }

  /** The first screen has no timeline. */
  async begin() {
    await expect(this.button("Next")).toBeVisible();
    if (await this.button("Enter your own table").count()) await this.press("Next", "Back");
  }

  /** Rows end with a slash, and a dash is an unused cell. */
  async checkPlan(rows) {
    await this.press("Check mine", "My plan");
    await this.page.getByLabel("Source 1 to destination 1").focus();
    await this.paste(rows.replaceAll(" / ", "\n").replaceAll(" ", "\t"));
    await this.press("Check");
    await expect(this.verdict).toContainText(/plan/i);
  }

  async step(name) {
    await this.begin();
    const stop = this.button(name, this.page.locator(".timeline")).first();
    await stop.click();
    await expect(stop).toHaveAttribute("aria-current", "step");
  }

  async answer(total) {
    await this.begin();
    await this.press("Last step");
    await expect(this.heading).toHaveText(new RegExp(` is ${total}$`));
  }

  paste(text, html = "") {
    return this.page.evaluate(([text, html]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      if (html) clipboardData.setData("text/html", html);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, [text, html]);
  }

  /** A worker reads it, so the last table's notice goes first, or it would pass for this one's. */
  async load(text) {
    for (const dismiss of await this.page.locator(".loaded .quiet").all()) await dismiss.dispatchEvent("click");
    await expect(this.page.locator(".loaded")).toHaveCount(0);
    await this.page.evaluate(() => document.activeElement.blur());
    await this.paste(text);
    await expect(this.page.locator(".notice").last()).toContainText("Read ");
    await expect(this.page.locator(".step, .checking")).toBeVisible();
  }

  drop(...paths) {
    const files = paths.map((path) => [path.split("/").pop(), [...readFileSync(path)]]);
    return this.page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
  }

  cell(row, column) {
    return this.page.locator(`.main td[data-at="${row},${column}"]`);
  }

  /** The table's entries, with spaces between cells and a slash between rows. */
  table() {
    const line = (rows) => rows.map((row) => [...row.querySelectorAll("td[data-at]")].map((cell) => cell.textContent.replace(" ", "")).join(" "));
    return this.page.locator(".main tbody tr").evaluateAll(line).then((lines) => lines.join(" / "));
  }

  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return download.path();
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve(join(root, "dist"));
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, context, site }, use) => {
    const faults = [];
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    context.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    await page.goto(site);
    await expect(page.locator(".step")).toBeVisible();
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
