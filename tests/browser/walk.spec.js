import { EXAMPLE_1, PASTED, expect, test } from "./app.js";

// The thesis's Tables 4 to 22, with its slips put right. Tables 5, 6, 15 and 16 also show each line's minimum,
// and Tables 13 and 22 the supplies and demands.
const THESIS = {
  "Thesis example 1: no ties": {
    4: "10 2 20 11 15 / 12 7 9 20 25 / 4 14 16 18 10 / 5 15 15 15",
    5: "8 0 18 9 15 2 / 5 0 2 13 25 7 / 0 10 12 14 10 4 / 5 15 15 15",
    6: "6 0 11 0 15 / 8 5 0 9 25 / 0 12 7 7 10 / 5 15 15 15 / 4 2 9 11",
    7: "14 0 29 9 15 / 13 5 2 22 25 / 0 22 19 21 10 / 5 15 15 15",
    8: "14 0 29 9 15 9 / 13 5 2 22 25 3 / 0[5] 22 19 21 10|5 19 / 5|0 15 15 15 / 13 5 17 12",
    9: "- 0 29 9 15 9 / - 5 2[15] 22 25|10 3 / [5] 22 19 21 5 2 / - 15 15|0 15 / - 5 17 12",
    10: "- 0 - 9 15 9 / - 5[10] [15] 22 10|0 17 / [5] 22 - 21 5 1 / - 15|5 - 15 / - 5 - 12",
    11: "- 0[5] - 9 15|10 9 / - [10] [15] - - - / [5] 22 - 21 5 1 / - 5|0 - 15 / - 22 - 12",
    12: "- [5] - 9[10] 10|0 - / - [10] [15] - - - / [5] - - 21[5] 5|0 - / - - - 15|0 / - - - 12",
    13: "- 2[5] - 11[10] 15 / - 7[10] 9[15] - 25 / 4[5] - - 18[5] 10 / 5 15 15 15",
  },
  "Thesis example 2: ties at every level": {
    14: "1 1 1 12 / 1 8 1 14 / 1 1 1 16 / 8 22 12",
    15: "0 0 0 12 1 / 0 7 0 14 1 / 0 0 0 16 1 / 8 22 12",
    16: "0 0 0 12 / 0 7 0 14 / 0 0 0 16 / 8 22 12 / 1 1 1",
    17: "0 0 0 12 / 0 14 0 14 / 0 0 0 16 / 8 22 12",
    18: "0 0 0 12 0 / 0 14 0 14 0 / 0 0[16] 0 16|0 0 / 8 22|6 12 / 0 0 0",
    19: "0 0[6] 0 12|6 0 / 0 14 0 14 0 / - [16] - - - / 8 6|0 12 / 0 14 0",
    20: "0 [6] 0 6 0 / 0 - 0[12] 14|2 0 / - [16] - - - / 8 - 12|0 / 0 - 0",
    21: "0[6] [6] - 6|0 - / 0[2] - [12] 2|0 - / - [16] - - - / 8|0 - - / 0 - -",
    22: "1[6] 1[6] - 12 / 1[2] - 1[12] 14 / - 1[16] - 16 / 8 22 12",
  },
};

for (const [title, tables] of Object.entries(THESIS)) {
  test(`the page shows the printed tables of ${title}`, async ({ app, page }) => {
    await app.example(title);
    for (const [number, entries] of Object.entries(tables)) {
      await expect(app.kicker).toContainText(`thesis Table ${number}`);
      expect(await app.table()).toBe(entries);
      await page.keyboard.press("ArrowRight");
    }
  });
}

test("Example 2 shows its ladder, its MODI test and the slip in the print", async ({ app, page }) => {
  await app.example("Thesis example 2: ties at every level");
  await app.step("Allocate: 1, a tie");
  await expect(page.locator(".rung span")).toHaveText(["tie: 6 lines", "tie: 8 cells", "tie: 2 lines", "decides", "not needed"]);
  await expect(page.locator(".spoken")).toContainText("Send 16 from S3 to D2");
  await app.step(/Indices/);
  expect(await app.table()).toBe("1[6] 1[6] 1(0) 12 0 / 1[2] 8(7) 1[12] 14 0 / 1(0) 1[16] 1(0) 16 0 / 8 22 12 / 1 1 1");
  await expect(app.panel).toContainText("the thesis has a misprint at this step");
});

test("a pasted table reaches its optimum, and the paste can be undone", async ({ app, page }) => {
  await app.load(PASTED);
  await page.getByText("The linear programme").click();
  await expect(app.panel).toContainText("x₁₁ + x₁₂ + x₁₃ = 30");
  await page.keyboard.press("End");
  await expect(app.heading).toHaveText("The least total cost is 115");
  await expect(page.getByRole("img", { name: /Derby sends 15 to Bath/ })).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(app.kicker).toHaveText("The answer");
  await app.press(/^How far can a cost change/);
  await expect(page).toHaveURL(/step=ranges/);
  await page.keyboard.press("Home");
  await expect(app.heading).toHaveText("Ship from 2 sources to 3 destinations");
  await app.press("Undo");
  await app.answer(42);
});

test("a number explains itself to the pointer and to the keyboard", async ({ app, page }) => {
  await app.example(EXAMPLE_1);
  await app.step("Allocate: 1");
  await app.cell(2, 5).hover();
  await expect(page.locator(".why")).toContainText("19 − 0 = 19");
  await expect(page.locator(".lit")).toHaveText(["0[5]", "19"]);
  await page.mouse.move(0, 0);
  await app.cell(0, 0).focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".why")).toContainText("5 + 8 = 13");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  await expect(app.kicker).toContainText("Allocation 2");
});

test("Play goes on by itself, and All steps lists every step", async ({ app, page }) => {
  await app.example(EXAMPLE_1);
  await app.press("Play");
  await expect(app.kicker).toContainText("Table 6");
  await app.press("Pause");
  const count = await page.locator(".timeline button").count();
  await app.press("All steps");
  await expect(page.locator(".step")).toHaveCount(count);
});

test("a 4 × 5 table fits a laptop with no scrolling, and a phone with none sideways", async ({ app, page }) => {
  await app.example("A long loop");
  const overflow = (selector, side) => page.locator(selector).evaluateAll((all, side) => all.map((it) => it[`scroll${side}`] - it[`client${side}`]), side);
  for (const step of await page.locator(".timeline button").all()) {
    await step.click();
    expect(await overflow("html, .card", "Height")).toEqual([0, 0, 0]);
  }
  await page.setViewportSize({ width: 360, height: 740 });
  for (const step of await page.locator(".timeline button").all()) {
    await step.click();
    expect(await overflow("html", "Width")).toEqual([0]);
    await expect(app.button("Next")).toBeInViewport();
  }
});

test("a large table draws only a window, which follows the step's cell", async ({ app, page }) => {
  const row = (i) => [...Array(200).keys()].map((j) => (i === 80 && j === 150 ? 1 : 50 + ((i * 7 + j * 3) % 5))).join(",") + ",2";
  await app.load([...Array(100).keys()].map(row).join("\n") + "\n" + Array(200).fill(1).join(","));
  await app.step("Allocate: 1");
  await expect(app.heading).toHaveText("Send 1 from S81 to D151");
  await expect(app.cell(80, 150)).toBeInViewport();
  expect(await page.locator("td").count()).toBeLessThan(300);
  await page.locator(".windowed").evaluate((frame) => frame.scrollTo(1e6, 1e6));
  await expect(app.cell(99, 199)).toBeInViewport();
});

test("a TOCM value lights its two parts, and the arrows move along a rung", async ({ app, page }) => {
  await app.example(EXAMPLE_1);
  await app.step("Prepare: TOCM");
  await app.cell(1, 0).hover();
  await expect(app.panel.locator(".lit")).toHaveText(["5", "8"]);
  await app.example("Thesis example 2: ties at every level");
  await app.step("Allocate: 1, a tie");
  await page.locator(".chip").first().focus();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".why")).toContainText("S2's penalty");
  await expect(app.kicker).toContainText("Allocation 1");
});

test("in a large table the arrows scroll the window, and a tied cell is picked from a list", async ({ app, page }) => {
  await app.load([...Array(30).fill(Array(31).fill(1).join()), Array(30).fill(1).join()].join("\n"));
  await app.cell(0, 0).focus();
  for (let press = 0; press < 25; press++) await page.keyboard.press("ArrowDown");
  await expect(app.cell(25, 0)).toBeFocused();
  await expect(app.cell(25, 0)).toBeInViewport();
  await app.step("Allocate: 1, a tie");
  await app.press("Try another tied cell (899 to choose from)");
  await page.getByRole("combobox", { name: "Try another tied cell" }).selectOption("S20→D25");
  await expect(app.heading).toHaveText("Send 1 from S20 to D25");
  await expect(app.cell(19, 24)).toBeInViewport();
});

test("arrows that come faster than frames each move one cell in a large table", async ({ app, page }) => {
  await app.load(`${`${"1 ".repeat(30)}1\n`.repeat(30)}${"1 ".repeat(30)}`);
  await app.cell(0, 0).focus();
  await page.evaluate(async () => {
    for (let press = 0; press < 24; press++) {
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));
      for (let turn = 0; turn < 100; turn++) await null;
      if (press % 4 === 3) await new Promise(requestAnimationFrame);
    }
  });
  await expect(app.cell(24, 0)).toBeFocused();
});
