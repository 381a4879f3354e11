// A host changes from this build to another. `scripts/test` builds that one, which shares no program file with this.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/server.js";
import { LEEDS, PASTED, expect, root, test as base } from "./app.js";

const test = base.extend({
  /** A site that the visitor has kept for offline use, with a half-typed answer. */
  host: async ({ app, page }, use, info) => {
    const folder = info.outputPath("site");
    cpSync(join(root, "dist"), folder, { recursive: true });
    const site = await serve(folder);
    await app.visit(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await app.load(PASTED);
    await app.press("Practise");
    await app.firstBlank.fill("12");
    await expect(app.button("Update now")).toHaveCount(0);
    const publish = () => {
      rmSync(folder, { recursive: true });
      cpSync(join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "next-build"), folder, { recursive: true });
    };
    await use({ ...site, publish });
    site.close();
  },
});

async function isUpdatedWithItsWork(app) {
  await expect(app.page).toHaveTitle("Next Tiebreaker");
  await expect(app.firstBlank).toHaveValue("12");
  await expect(app.button("Update now")).toHaveCount(0);
}

async function usesItsEngine(app) {
  await app.press("Compare");
  await expect(app.page.getByText("The optimum is 115.")).toBeVisible();
}

test("a waiting build is offered, and taking it keeps the work and breaks no other tab", async ({ app, page, host }) => {
  const other = await app.newTab(host.url);
  host.publish();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(page.getByText("A new version of Tiebreaker is ready")).toBeVisible({ timeout: 30_000 });
  await app.press("Update now");
  await isUpdatedWithItsWork(app);

  // Each build has to find its own engine, with the host gone.
  host.close();
  await usesItsEngine(app);
  await expect(other.page).toHaveTitle("Tiebreaker");
  await usesItsEngine(other);
  await other.press("Update now");
  await expect(other.page).toHaveTitle("Next Tiebreaker");
  await expect(other.tables).toContainText(LEEDS);

  await other.page.close();
  await app.reload();
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("a reload finds a new build, and another reload takes it", async ({ app, page, host }) => {
  host.publish();
  await app.reload();
  await expect(app.button("Update now")).toBeVisible({ timeout: 30_000 });
  await page.evaluate(() => location.reload());
  await isUpdatedWithItsWork(app);
});
