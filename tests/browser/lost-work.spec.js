// Ways in which work can be lost, one to a test.

import { readFileSync } from "node:fs";
import { App, EXAMPLE_1, LEEDS, OSLO, PASTED, SECOND, caseFile, expect, test } from "./app.js";

const [SOMEONES_LINK] = readFileSync(caseFile("links-version-1.txt"), "utf8").split("\n");
const VAM = "Vogel's approximation method (VAM)";

/** Leaves one question answered, and "7" typed in the next. Returns a check that both are still so. */
async function practise(app) {
  await app.load(PASTED);
  await app.method(VAM);
  await app.press("Practise");
  await app.page.getByRole("combobox", { name: "What you do" }).selectOption("decisions");
  await app.press("Give me a hint", "Another hint", "Show the answer");
  await app.firstBlank.fill("7");
  const question = await app.heading.textContent();
  return async () => {
    await expect(app.heading).toHaveText(question);
    await expect(app.firstBlank).toHaveValue("7");
  };
}

test.describe("someone's link", () => {
  test("with Next pressed leaves the table, the method and the practice", async ({ app, site }) => {
    const isKept = await practise(app);
    await app.visit(`${site}#${SOMEONES_LINK}`);
    await app.press("Next");
    await app.visit(site);
    await isKept();
    expect(await app.titles()).toEqual([LEEDS]);
  });

  test("to the same table shows its own method, and leads back to the user's", async ({ app, page, site }) => {
    await app.load(PASTED);
    await expect(page).toHaveURL(/Leeds/);
    const link = page.url();
    const isKept = await practise(app);
    await app.visit(link);
    await app.press("Next");
    await expect(app.button("Method: TOCM-TBVAM")).toBeVisible();
    await app.press("Back to my work");
    await isKept();
    await app.visit(site);
    await isKept();
  });
});

test.describe("profits stay profits", () => {
  const ways = {
    "a look at an example": async (app) => {
      await app.example(EXAMPLE_1);
      await app.example(LEEDS);
    },
    "another reading": (app) => app.press("Read it another way", "Use this table"),
    "Reset the options": (app) => app.press(/^Options/, "Reset the options", "Close"),
    "closing the grid": async (app) => {
      await app.open("Edit table");
      await app.firstCost.fill("1");
      await app.press("Close");
      await app.open("Edit table");
      await app.press("Use this table");
    },
    Back: async (app) => {
      await app.press("Short working");
      await app.page.goBack();
    },
  };
  for (const [way, go] of Object.entries(ways)) {
    test(`after ${way}`, async ({ app }) => {
      await app.load(PASTED);
      await app.option("The table holds", "true");
      await go(app);
      // Leeds sends 15 at 9 and 15 at 3, and Derby 10 at 7 and 10 at 4.
      await app.answer(290);
    });
  }

  test("in a new table whose grid is closed", async ({ app, page }) => {
    await app.open("Enter your own table");
    await page.getByLabel("These are profits").check();
    await app.press("Close");
    await app.reload();
    await expect(page.getByText("The table that you were typing is kept under Tables.")).toBeVisible();
    await app.pick(app.tables, "S1: _, _, _, _");
    await expect(page.getByLabel("These are profits")).toBeChecked();
  });

  for (const format of ["CSV", "Excel workbook"]) {
    test(`through an export as ${format}, and an assignment keeps its method`, async ({ app, site, browser }) => {
      await app.load("\tWash\tCook\tSupply\nAnn\t4\t6\t1\nBob\t3\t9\t1\nDemand\t1\t1");
      await app.press("Hungarian");
      await app.option("The table holds", "true");
      await app.open("Export");
      const other = new App(await browser.newPage());
      await other.visit(site);
      await other.drop(await app.download(format));
      await expect(other.button("Method: Hungarian")).toBeVisible();
      // Ann washes for 4, and Bob cooks for 9.
      await other.answer(13);
      await other.page.close();
    });
  }
});

test.describe("a practice and its half-typed answer are kept", () => {
  const ways = {
    "Back and the Practise tab": async (app) => {
      await app.page.goBack();
      await app.press("Practise");
    },
    "a reload": (app) => app.reload(),
    "a look at another view": (app) => app.press("Short working", "Practise"),
    "Check mine's list of methods": async (app) => {
      await app.press("Check mine");
      await app.page.getByRole("combobox", { name: "The method that you used" }).selectOption("lcm");
      await app.press("Practise");
    },
    "stepping through another working": async (app) => {
      await app.press("Check mine");
      await app.page.getByRole("combobox", { name: "The method that you used" }).selectOption("nwcm");
      await app.page.getByLabel("Your total").fill("115");
      await app.press("Check", "Step through this working");
      await expect(app.button("Method: North-west corner")).toBeVisible();
      await app.press("Next", "Practise");
    },
    "another method": async (app) => {
      await app.method("North-west corner method");
      await app.press("VAM, only the decisions: 1 question answered");
    },
    "Start again and Undo": async (app) => {
      await app.press("Start again");
      await expect(app.firstBlank).toHaveCount(0);
      await app.press("Undo");
    },
  };
  for (const [way, go] of Object.entries(ways)) {
    test(`after ${way}`, async ({ app }) => {
      const isKept = await practise(app);
      await go(app);
      await isKept();
    });
  }
});

test("a reload at any moment after a step opens that step", async ({ app, page }) => {
  await app.load(PASTED);
  await app.press("Next");
  const headings = [await app.heading.textContent()];
  await app.press("Next");
  await expect(app.heading).not.toHaveText(headings[0]);
  headings.push(await app.heading.textContent());
  for (let wait = 0; wait < 24; wait++) {
    await page.keyboard.press(wait % 2 ? "ArrowRight" : "ArrowLeft");
    await page.waitForTimeout(2 * wait);
    await app.reload();
    await expect(app.heading).toHaveText(headings[wait % 2]);
  }
});

test("the lines of a cover are kept over a reload", async ({ app, page }) => {
  await app.example("An assignment problem");
  await app.press("Practise");
  await page.getByRole("combobox", { name: "What you do" }).selectOption("decisions");
  await app.press("The rows");
  await page.getByRole("checkbox").nth(1).check();
  await app.reload();
  await expect(page.getByRole("checkbox").nth(1)).toBeChecked();
});

test("a plan in Check mine is kept over a reload, with its verdict", async ({ app }) => {
  await app.load(PASTED);
  await app.checkPlan("10 20 - / - 5 15");
  const verdict = await app.verdict.textContent();
  await app.reload();
  await expect(app.firstCost).toHaveValue("10");
  await expect(app.verdict).toHaveText(verdict);
});

test("Undo of a wrong paste leaves the user's earlier table", async ({ app }) => {
  await app.load(PASTED);
  await app.example(EXAMPLE_1);
  await app.load(SECOND);
  await app.press("Undo");
  await expect(app.tables).toContainText(EXAMPLE_1);
  expect(await app.titles()).toEqual([LEEDS]);
});

test("Undo goes back past another reading, to the table before", async ({ app }) => {
  await app.load(SECOND);
  await app.paste("1,500\t9\t2\n9\t1\t4\n2\t4");
  await expect(app.dialog).toBeVisible();
  await app.press("“1,500” means 1.5", "Use this table");
  await app.open("Read it another way");
  await app.dialog.getByRole("combobox", { name: "Decimal mark" }).selectOption("point");
  await expect(app.dialog.locator(".preview")).toHaveText([/1500/]);
  await app.press("Use this table");
  expect(await app.titles()).toEqual(["S1: 1500, 9", OSLO]);
  await app.press("Undo");
  await expect(app.tables).toContainText("S1: 1.5, 9");
  await app.press("Undo");
  expect(await app.titles()).toEqual([OSLO]);
  await app.answer(35);
});

test("an abandoned edit stays with its own table", async ({ app }) => {
  await app.load(PASTED);
  await app.open("Edit table");
  await app.firstCost.fill("77");
  await app.press("Close");
  await app.load(SECOND);
  await app.open("Edit table");
  await expect(app.firstCost).toHaveValue("1");
  await app.press("Close");
  await app.pick(app.tables, "Type a new table");
  await expect(app.firstCost).toHaveValue("");
  await app.press("Close");
  await app.example(LEEDS);
  await app.open("Edit table");
  await expect(app.firstCost).toHaveValue("77");
});

test("Type a new table starts empty, and the unfinished one stays", async ({ app }) => {
  for (const cost of ["11", "22"]) {
    await app.pick(app.tables, "Type a new table");
    await app.firstCost.fill(cost);
    await app.press("Close");
  }
  expect(await app.titles()).toEqual(["S1: 22, _, _, _", "S1: 11, _, _, _"]);
});

test("one tab's new table does not erase another's", async ({ app, site }) => {
  await app.open("Enter your own table");
  await app.firstCost.fill("11");
  const other = await app.newTab(site);
  await other.open("Enter your own table");
  await expect(other.firstCost).toHaveValue("");
  await other.firstCost.fill("22");
  await app.visit(site);
  await app.pick(app.tables, "S1: 11, _, _, _");
  await expect(app.firstCost).toHaveValue("11");
});

test("a grid that is open in one tab does not undo another tab's edit", async ({ app, site }) => {
  await app.load(PASTED);
  const other = await app.newTab(site);
  await other.open("Edit table");
  await app.open("Edit table");
  await app.firstCost.fill("1");
  await app.press("Use this table");
  await expect(other.tables).toContainText("Leeds: 1, 3, 9");
  await other.dialog.getByLabel("Source 1 to destination 2").fill("4");
  await other.press("Use this table");
  expect(await other.titles()).toEqual(["Leeds: 1, 4, 9"]);
});

test("editing one cost keeps the chosen u or v, and the one entry", async ({ app, page }) => {
  await app.load(PASTED);
  await app.option("The u or v that is fixed at 0", "v2");
  await app.open("Edit table");
  await app.firstCost.fill("1");
  await app.press("Use this table", /^Options/);
  await expect(page.getByRole("combobox", { name: "The u or v that is fixed at 0" })).toHaveValue("v2");
  await app.press("Close");
  expect(await app.titles()).toEqual(["Leeds: 1, 3, 9"]);
});

test.describe("a set", () => {
  test.beforeEach(async ({ app, page }) => {
    await app.press("Make a problem");
    await page.getByText("For a class").click();
    await page.getByLabel("Title").fill("Week 5");
    await page.getByLabel("Your own instructions").fill("Show your working.");
    await page.getByLabel("Seed").fill("9");
    await app.press("Make");
  });

  const ways = {
    "a reload": async (app) => {
      await app.reload();
      await app.press("Make a problem");
    },
    "a reload and Back": async (app) => {
      await app.reload();
      await app.page.goBack();
    },
    "a fresh visit": async (app, site) => {
      await app.visit(site);
      await app.example("Week 5");
    },
  };
  for (const [way, go] of Object.entries(ways)) {
    test(`is kept after Walk through it and ${way}`, async ({ app, page, site }) => {
      await app.press("Walk through it", "Next");
      await go(app, site);
      await expect(page.getByLabel("Seed")).toHaveValue("9");
      await expect(page.locator(".worksheet")).toContainText(/Week 5.*Show your working/);
    });
  }

  test("is not replaced by the next week's, typed over it", async ({ app, page }) => {
    await page.getByLabel("Title").fill("Week 6");
    await page.getByLabel("Your own instructions").fill("Use Vogel's method.");
    await expect(page.getByText("Your earlier set is kept under Tables")).toBeInViewport();
    await app.reload();
    await app.example("Week 5");
    await expect(page.getByLabel("Seed")).toHaveValue("9");
    await expect(page.locator(".worksheet")).toContainText(/Week 5.*Show your working/);
  });

  test("shows Undo beside Make, which brings its problems back", async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.getByLabel("Seed").fill("10");
    await app.press("Make");
    await expect(app.button("Undo")).toBeInViewport();
    await app.press("Undo");
    await expect(page.getByLabel("Seed")).toHaveValue("9");
  });

  test("that has been handed out keeps its problems", async ({ app, page }) => {
    await app.open("Links for students");
    await app.press("Close");
    await page.getByLabel("Seed").fill("10");
    await app.press("Make");
    await app.open("Tables");
    await expect(app.dialog.locator(".entry i")).toHaveText([/from seed 10$/, /from seed 9$/]);
  });

  test("is not exported while its form says something else, and neither is a table", async ({ app, page }) => {
    await expect(page.locator(".worksheet")).toBeVisible();
    await page.getByLabel("Seed").fill("10");
    await app.open("Export");
    await expect(app.dialog).toContainText("There is no set to export yet");
    await expect(app.button("LaTeX")).toHaveCount(0);
  });

  test("keeps its class list over a drag past the dialog's edge, a click there, and Close", async ({ app, page }) => {
    await app.open("Links for students");
    const names = page.getByLabel("Names, one to a line");
    await names.fill("First name\nSecond name");
    await names.hover();
    await page.mouse.down();
    await page.mouse.move(5, 300);
    await page.mouse.up();
    await page.mouse.click(5, 300);
    await app.press("Close");
    await app.open("Links for students");
    await expect(names).toHaveValue("First name\nSecond name");
  });
});

test("a dialog with no typing closes at a click outside it, and not at a drag that ends there", async ({ app, page }) => {
  await app.open(/^Tables/);
  await app.dialog.getByText("Your tables").hover();
  await page.mouse.down();
  await page.mouse.move(5, 300);
  await page.mouse.up();
  await expect(app.dialog).toBeVisible();
  await page.mouse.click(5, 300);
  await expect(app.dialog).toBeHidden();
});

test("Paste or open starts empty once its table is loaded", async ({ app, page }) => {
  for (const text of [PASTED, SECOND]) {
    await app.open("Paste or open");
    await expect(app.dialog.getByRole("textbox")).toHaveValue("");
    await page.keyboard.insertText(text);
    await app.press("Use this table");
  }
  await app.answer(35);
});

test("a number that is dragged out of the grid is not taken for a table", async ({ app, page }) => {
  await app.open("Edit table");
  await app.firstCost.fill("12345");
  await page.evaluate(() => addEventListener("drop", () => (window.dropped = true)));
  await app.firstCost.selectText();
  const { x, y, width, height } = await app.firstCost.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y - 150, { steps: 8 });
  await page.mouse.up();
  await page.waitForFunction(() => window.dropped);
  await page.waitForTimeout(1500);
  await expect(app.firstCost).toHaveValue("12345");
});

test("a paste while the page is starting is taken", async ({ site, browser }) => {
  const slow = new App(await browser.newPage());
  let start;
  const started = new Promise((resolve) => (start = resolve));
  await slow.page.route(/page-.*\.wasm$/, async (route) => route.continue(await started));
  await slow.page.goto(site);
  await expect(slow.page.locator("#starting")).toHaveText("Tiebreaker is starting.");
  await slow.paste(PASTED);
  start();
  await expect(slow.tables).toContainText(LEEDS);
  await slow.page.close();
});

test("a link from Ties opens at the tie in view", async ({ app, page }) => {
  await app.press("Ties");
  await page.locator(".tree").getByText("S1D3 gets 12").click();
  await expect(page).toHaveURL(/branches=/);
  await app.visit(page.url());
  await expect(app.heading).toHaveText("Taking S1D3 ends at 84, which is 42 above the optimum");
});

test("Compare keeps its two methods", async ({ app, page }) => {
  await app.press("Compare");
  await page.getByRole("combobox", { name: "One method" }).selectOption("Least cost");
  await page.getByRole("combobox", { name: "The other" }).selectOption("Russell");
  await app.press("Walk through", "Compare");
  await expect(page).toHaveURL(/view=compare/);
  await app.visit(page.url());
  await expect(page.getByRole("combobox", { name: "One method" })).toHaveValue("Least cost");
  await expect(page.getByRole("combobox", { name: "The other" })).toHaveValue("Russell");
});

test("Reset the options beside a refusal keeps the method and the aim, as the drawer's does", async ({ app, page }) => {
  await app.method(VAM);
  await app.press(/^Options/);
  await page.locator(".drawer").getByLabel("Look ahead").selectOption("1");
  await app.press("Close", "Edit table");
  await page.getByLabel("These are profits").check();
  await app.firstCost.focus();
  // Look-ahead takes at most 400 cells.
  await app.paste(`${`${"1\t".repeat(21)}1\n`.repeat(21)}${"1\t".repeat(20)}1`);
  await expect(page.locator(".grid-status")).toContainText("21");
  await app.press("Use this table", "Reset the options");
  await expect(page.locator(".options-button")).toHaveText("Options: maximise");
  await expect(app.button("Method: VAM")).toBeVisible();
  await app.answer(21);
});
