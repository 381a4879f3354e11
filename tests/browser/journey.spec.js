// The main journey in each engine, with real keys and the real clipboard.

import { expect, test as base } from "@playwright/test";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/server.js";
import { PASTED, root } from "./app.js";
import { ENGINES } from "./engines.js";

class Visitor {
  constructor(tab) {
    this.tab = tab;
  }

  sees(selector, text) {
    const shown = () => this.tab.evaluate((selector) => document.querySelector(selector)?.innerText ?? "", selector);
    return expect.poll(shown).toContain(text);
  }

  async opens(url) {
    await this.tab.goto("about:blank");
    await this.tab.goto(url);
    await this.sees("h1", "Tiebreaker");
  }

  presses(name) {
    return this.tab.click(`//button[normalize-space() = "${name}" or @aria-label = "${name}"]`);
  }

  async opensFromMore(title) {
    await this.presses("More");
    await this.sees("dialog", title);
    await this.tab.click(`//dialog//button[b = "${title}"]`);
  }

  async pastes(text, notice = "Read 2 sources and 3 destinations") {
    await this.tab.evaluate((value) => {
      const box = document.body.appendChild(Object.assign(document.createElement("textarea"), { value, id: "elsewhere" }));
      box.focus();
      box.select();
    }, text);
    await this.tab.pressWithControl("c");
    await this.tab.evaluate(() => document.getElementById("elsewhere").remove());
    await this.tab.pressWithControl("v");
    await this.sees(".notice", notice);
  }

  /** Compare runs in a worker, so this needs every part of the app. */
  async compares() {
    await this.opensFromMore("Compare");
    await this.sees("main", "The optimum is 115.");
  }
}

for (const [name, start] of Object.entries(ENGINES)) {
  const variable = name.toUpperCase();
  const test = base.extend({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    visitor: async ({}, use) => {
      base.skip(!process.env[variable], `${variable} is not set`);
      const tab = await start();
      await use(new Visitor(tab));
      await tab.close();
    },
    // eslint-disable-next-line no-empty-pattern -- As above.
    site: async ({}, use) => {
      const site = await serve(join(root, "dist"));
      await use(site);
      site.close();
    },
  });

  test(`${name}: paste, step to the answer, open a link, and reload offline`, async ({ visitor, site }) => {
    const { tab } = visitor;
    await visitor.opens(site.url);
    await visitor.pastes(PASTED);
    const count = await tab.evaluate(() => document.querySelectorAll(".timeline button").length);
    for (let step = 1; step < count; step++) await tab.press("ArrowRight");
    await visitor.sees(".main h2", "The least total cost is 115");

    await visitor.opensFromMore("Share");
    await visitor.sees("dialog", "A link to what you see");
    const link = await tab.evaluate(() => document.querySelector("dialog textarea").value);
    await expect.poll(() => tab.evaluate(() => location.href)).toBe(link);
    await tab.evaluate(() => localStorage.clear());
    await visitor.opens(link);
    await visitor.sees(".main h2", "The least total cost is 115");

    await expect.poll(() => tab.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);
    site.close();
    await tab.evaluate(() => document.querySelector("h1").remove());
    await tab.reload();
    await visitor.sees("h1", "Tiebreaker");
    await visitor.sees(".main h2", "The least total cost is 115");
    await visitor.compares();
  });

  test(`${name}: a table too long for an address is kept over a reload`, async ({ visitor, site }) => {
    await visitor.opens(site.url);
    const row = (at) => Array.from({ length: 620 }, (_, column) => (column === at ? 10 : 55)).join() + ",1\n";
    await visitor.pastes(Array.from({ length: 620 }, (_, at) => row(at)).join("") + Array(620).fill(1).join(), "Read 620");
    await visitor.sees(".main h2", "620");
    await visitor.tab.press("End");
    await visitor.sees(".main h2", "The least total cost is 6200");
    await expect.poll(() => visitor.tab.evaluate(() => history.state)).toContain("step=answer");
    await visitor.tab.evaluate(() => document.querySelector(".main h2").remove());
    await visitor.tab.reload();
    await visitor.sees(".main h2", "The least total cost is 6200");
  });

  test(`${name}: the single file works from a disk`, async ({ visitor }) => {
    await visitor.opens(pathToFileURL(join(root, "dist/tiebreaker.html")).href);
    await visitor.pastes(PASTED);
    await visitor.compares();
  });

  test(`${name}: the first Copy for Word works, and the address keeps up with quick stepping`, async ({ visitor, site }) => {
    const { tab } = visitor;
    await visitor.opens(site.url);
    await visitor.opensFromMore("Export");
    await visitor.sees("dialog", "The working");
    await visitor.presses("Copy for Word");
    await visitor.sees("dialog", "Copied.");
    await visitor.presses("Close");

    // WebKit takes 100 writes to the history, in up to 30 seconds.
    const writes = await tab.evaluate(async () => {
      let writes = 0;
      const write = history.replaceState.bind(history);
      history.replaceState = (...given) => write(...given, writes++);
      for (let press = 0; press < 130; press++) {
        dispatchEvent(new KeyboardEvent("keydown", { key: press % 2 ? "ArrowLeft" : "ArrowRight" }));
        await new Promise((done) => setTimeout(done, 55));
      }
      return writes;
    });
    expect(writes).toBeLessThan(100);
    await tab.press("End");
    await expect.poll(() => tab.evaluate(() => location.hash)).toContain("step=answer");
  });
}
