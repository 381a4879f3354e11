import AxeBuilder from "@axe-core/playwright";
import { PASTED, WORK_ON_EXAMPLE_2, expect, test } from "./app.js";

// 683 × 384 is a laptop at 200 % zoom.
for (const [colorScheme, width, height] of [["light", 1366, 768], ["dark", 1366, 768], ["light", 683, 384], ["dark", 360, 740]]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height } });

    test("axe finds no violation in any view, and none scrolls sideways", async ({ app, page }) => {
      test.slow();
      const check = async (ready) => {
        await expect(page.locator(ready).first()).toBeVisible();
        const { violations } = await new AxeBuilder({ page }).options({ rules: { "target-size": { enabled: true } } }).analyze();
        expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`), ready).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), ready).toBe(width);
      };
      await check(".own");
      await app.example("A long loop");
      for (const step of [/Table/, /TOCM/, /4, a tie/, /Indices/, /Loop/, /Prices/, /What if/, /Ranges/, /Answer/]) {
        await app.step(step);
        await check(".step");
      }
      await app.press("Options");
      await check(".drawer .chart");
      await app.press("Close");
      for (const name of ["Help", "Share", "Export", "More", /^Tables/, /^Method/, "Edit table", "Paste or open"]) {
        await app.open(name);
        if (name === "Paste or open") await app.dialog.getByRole("textbox").fill(PASTED);
        await check("dialog");
        await app.press("Close");
      }
      await app.example("A network with junctions");
      await check(".drawing");
      await app.example("An assignment problem");
      await app.press("Practise");
      await page.getByRole("combobox", { name: "What you do" }).selectOption("decisions");
      await app.press("The rows");
      await check(".practice [type=checkbox]");
      await app.press("Start again");
      await page.getByRole("combobox", { name: "What you do" }).selectOption("all");
      await app.press("Walk through");
      await app.example("Thesis example 2: ties at every level");
      await app.checkPlan("8 4 - / - 2 12 / - 16 -");
      await check(".sheet");
      await app.checkPlan("12 - - / 8 6 - / - 4 12");
      await check(".verdict.wrong");
      await app.open(/^Tables/);
      await app.onEntry(WORK_ON_EXAMPLE_2, "Copy");
      await app.onEntry(`${WORK_ON_EXAMPLE_2} (copy)`, "Delete");
      await check(".news .notice");
      await app.onEntry(WORK_ON_EXAMPLE_2, "Rename");
      await check(".entries input");
      await app.press("Close", "Dismiss");
      const views = { "Short working": ".sheet", "Check mine": ".checking", "All steps": ".sheets", Compare: ".sides", Ties: ".tree", Practise: "[data-blank]", "Make a problem": ".worksheet", Lab: ".lab" };
      for (const [name, ready] of Object.entries(views)) {
        await app.press(name);
        await check(ready);
      }
      await page.getByLabel("Problems", { exact: true }).fill("20");
      await app.press("Run");
      await check(".lab .good");
      if (width > 480) {
        await app.press("Present");
        await check(".presenting");
      }
    });
  });
}
