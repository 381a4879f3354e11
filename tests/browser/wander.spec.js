import { EXAMPLE_1, LEEDS, PASTED, expect, test } from "./app.js";

/** Works controls picked by a seeded generator. The fixture fails the test on any panic or console error. */
async function wander([seed, presses]) {
  // A scripted click may not go full screen, and the browser would say so in the console.
  Element.prototype.requestFullscreen = undefined;
  let state = seed;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const pick = (items) => items[below(items.length)];
  const used = new Map();
  const name = (control) => `${control.tagName} ${control.getAttribute("aria-label") ?? control.textContent}`.replace(/\d+/g, "");
  for (let press = 0; press < presses; press++) {
    const controls = [...(document.querySelector("dialog[open]") ?? document).querySelectorAll("button, select, summary, input:not([type=file])")];
    const usable = controls.filter((control) => control.checkVisibility() && !/^Run|Print|Copy (?:the|for)/.test(control.textContent));
    // The least used of a few, so that rare controls get their turn.
    const [control] = [0, 1, 2, 3].map(() => pick(usable)).sort((one, other) => (used.get(name(one)) ?? 0) - (used.get(name(other)) ?? 0));
    used.set(name(control), (used.get(name(control)) ?? 0) + 1);
    if (control.matches("select, [type=text], [type=range]")) {
      control.value = control.options ? pick(control.options).value : pick(["", "0", "3", "7", "60", "-2", "1.5", "M", "?"]);
      for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
    } else control.click();
    await new Promise(requestAnimationFrame);
  }
  return used.size;
}

test("no sequence of controls makes the page panic", async ({ app }) => {
  expect(await app.page.evaluate(wander, [1, 600])).toBeGreaterThan(60);
});

test("resetting the options keeps the method and the problem", async ({ app, page }) => {
  await app.method("Vogel's approximation method (VAM)");
  await app.option("The table holds", "true");
  await app.option("An index is", "u+v-c");
  await app.press(/^Options/, "Reset the options", "Close");
  await expect(page.locator(".options-button")).toHaveText("Options: maximise");
  await expect(app.button("Method: VAM")).toBeVisible();
  // All 14 of S2 earn 8 each at D2, and the other 28 units earn 1.
  await app.answer(140);
});

test("profits stay profits after an example, another reading and a reload", async ({ app, page }) => {
  await app.load(PASTED);
  await app.option("The table holds", "true");
  await app.press("Read it another way", "Use this table");
  await app.example(EXAMPLE_1);
  await page.reload();
  await app.example(LEEDS);
  // Leeds sends 15 at 9 and 15 at 3, and Derby 10 at 7 and 10 at 4.
  await app.answer(290);
});

test("a value that the table cannot take is refused beside its field, and changes nothing", async ({ app, page }) => {
  await app.example("More supply than demand");
  await app.press(/^Options/);
  const drawer = page.locator(".drawer");
  const costs = drawer.getByLabel("The dummy's costs");
  for (const [typed, refusal] of [["free", "does not fit"], ["1,2", "one for each source: 3"]]) {
    await costs.fill(typed);
    await costs.blur();
    await expect(drawer.getByRole("alert")).toContainText(refusal);
    await expect(costs).toHaveValue(typed);
    await expect(app.heading).toHaveText("Ship from 3 sources to 4 destinations");
  }
  await app.press("Close");
  await app.load(`${`${"1 ".repeat(21)}1\n`.repeat(21)}${"1 ".repeat(21)}`);
  await app.press(/^Options/);
  await drawer.getByLabel("Look ahead").selectOption("1");
  await expect(drawer.getByRole("alert")).toContainText("up to 400 cells");
  await expect(drawer.getByLabel("Look ahead")).toHaveValue("0");
});
