// Seeded random actions in two tabs, against a plain model. `tests/native/notebook/model.rs` has the long run.

import { readFileSync } from "node:fs";
import { EXAMPLE_1, caseFile, expect, test } from "./app.js";

const [SOMEONES_LINK] = readFileSync(caseFile("links-version-1.txt"), "utf8").split("\n");
const METHODS = ["Vogel's approximation method (VAM)", /\(TOCM-TBVAM\)$/];
const tableOf = (name) => `\tYork\tHull\tSupply\n${name}\t2\t3\t30\nDerby\t7\t4\t20\nDemand\t25\t25`;

/** Returns the model of the user's table that a tab has in view, if it has one. */
async function inView(app, model) {
  return model.get((await app.tables.textContent()).match(/· (Mill\w+):/)?.[1]);
}

/** A practice belongs to the method and the aim that are in view. */
async function practiceKey(app, table) {
  return `${await app.button(/^Method:/).textContent()} ${table.isProfit}`;
}

/** Checks all that the model has of the table in view. */
async function verify(app, table) {
  await expect(app.page.locator(".options-button")).toHaveText(table.isProfit ? "Options: maximise" : "Options");
  await app.press("Check mine");
  await expect(app.page.getByLabel("Your total")).toHaveValue(table.total);
  await app.press("Practise");
  await expect(app.firstBlank).toHaveValue(table.answers[await practiceKey(app, table)] ?? "");
  await app.open("Edit table");
  await expect(app.firstCost).toHaveValue(table.edit);
  await app.press("Close");
}

for (const seed of [1, 2]) {
  test(`nothing that the user made is missing or changed after 70 random actions, seed ${seed}`, async ({ app: first, site }) => {
    test.slow();
    let state = seed * 7919;
    const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
    const model = new Map();
    const tabs = [first, await first.newTab(site)];

    const paste = async (app, word) => {
      await app.load(tableOf(`Mill${word}`));
      model.set(`Mill${word}`, { isProfit: false, total: "", edit: "2", answers: {} });
    };
    const go = async (app, direction) => {
      await app.page[direction]();
      if (!app.page.url().startsWith(site)) await app.page.goForward();
      await expect(app.tables).toBeVisible();
    };
    const anywhere = {
      paste,
      undonePaste: async (app, word) => {
        await app.load(tableOf(`Wrong${word}`));
        await app.press("Undo");
      },
      link: async (app) => {
        await app.page.goto(`${site}#${SOMEONES_LINK}`);
        await app.press("Next");
      },
      example: (app) => app.example(EXAMPLE_1),
      open: async (app) => {
        await app.open(/^Tables/);
        if (model.size > 6) await app.press(/^Show all/);
        await app.press(new RegExp(`^${pick([...model.keys()])}:`));
      },
      back: (app) => go(app, "goBack"),
      forward: (app) => go(app, "goForward"),
      reload: (app) => app.reload(),
    };
    const onOwnTable = {
      async answer(app, word, table) {
        await app.press("Practise");
        await app.firstBlank.fill(word);
        table.answers[await practiceKey(app, table)] = word;
      },
      async total(app, word, table) {
        await app.press("Check mine");
        await app.page.getByLabel("Your total").fill((table.total = word));
      },
      async edit(app, word, table) {
        await app.open("Edit table");
        await app.firstCost.fill((table.edit = word));
        await app.press("Close");
      },
      method: (app) => app.method(pick(METHODS)),
      aim: (app, _, table) => app.option("The table holds", String((table.isProfit = !table.isProfit))),
    };

    await paste(first, "0");
    for (let count = 100; count < 170; count++) {
      const app = pick(tabs);
      await app.page.bringToFront();
      const table = await inView(app, model);
      const [name, action] = pick([...Object.entries(anywhere), ...(table ? Object.entries(onOwnTable) : [["open", anywhere.open]])]);
      await test.step(`${count}: ${name}`, async () => {
        await action(app, String(count), table);
        const shown = await inView(app, model);
        if (shown && pick([true, false])) await verify(app, shown);
      });
    }

    await first.page.bringToFront();
    await first.visit(site);
    for (const [name, table] of model) {
      await first.open(/^Tables/);
      if (model.size > 6) await first.press(/^Show all/);
      await expect(first.dialog.locator(".entry")).toHaveCount(model.size);
      await first.press(new RegExp(`^${name}:`));
      await verify(first, table);
    }
  });
}
