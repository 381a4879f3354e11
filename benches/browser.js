// The measurements that are made in Chromium, on the release build.

import { chromium } from "@playwright/test";
import { serve } from "../scripts/server.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ costs: number[][], supply: number[], demand: number[] }} Problem */

/**
 * @template T
 * @param {string} path
 * @param {number} cores
 * @param {(page: Page) => Promise<T>} measure
 * @returns {Promise<T>}
 */
async function onPage(path, cores, measure) {
  const [site, browser] = await Promise.all([serve("."), chromium.launch({ executablePath: process.env.CHROMIUM })]);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(600_000);
  await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  await page.goto(site.url + path);
  const result = await measure(page);
  await browser.close();
  site.close();
  return result;
}

/**
 * @param {Page} page
 * @param {Problem} problem
 * @returns {Promise<void>}
 */
async function load(page, { costs, supply, demand }) {
  await page.getByRole("button", { name: "More" }).click();
  await page.getByRole("button", { name: "Paste or open" }).click();
  await page.locator("textarea").fill(JSON.stringify({ costs, supply, demand }));
  await page.getByRole("button", { name: "Use this table" }).click();
  await page.getByText(`Ship from ${supply.length} sources`).first().waitFor();
  await page.evaluate(() => navigator.serviceWorker.ready);
}

/**
 * Runs the lab. Its settings go by their labels.
 * @param {Record<string, string>} settings
 * @param {number} cores
 * @returns {Promise<{ plan: number, optimum: number, seconds: number, headline: string }>}
 */
export const lab = (settings, cores) =>
  onPage("dist/", cores, async (page) => {
    await page.getByRole("button", { name: "More" }).click();
    await page.getByRole("button", { name: "Lab" }).click();
    await page.getByText("other parameters").click();
    for (const [label, value] of Object.entries(settings)) await page.getByLabel(label, { exact: true }).fill(value);
    const began = performance.now();
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await page.locator(".lab .good").waitFor();
    const seconds = (performance.now() - began) / 1000;
    const times = page.locator(".card", { hasText: "Times (thesis" });
    const time = async (/** @type {string} */ hasText) => Number(await times.locator("tr", { hasText }).locator("td").first().innerText());
    return { plan: await time("at 100 %"), optimum: await time("Exact"), seconds, headline: await page.locator(".sentence").innerText() };
  });

/**
 * Milliseconds from each press of → to the end of the frame that paints its step, over every step, in ascending order.
 * @param {Problem} problem
 * @returns {Promise<number[]>}
 */
export const keyPresses = (problem) =>
  onPage("dist/", 2, async (page) => {
    await load(page, problem);
    const timed = await page.evaluateHandle(() => {
      const timed = { last: Promise.resolve(0) };
      addEventListener("keydown", ({ timeStamp }) => {
        // A message posted in a frame's callback is handled once that frame has been laid out and painted.
        timed.last = new Promise((done) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => done(performance.now() - timeStamp);
          requestAnimationFrame(() => port2.postMessage(0));
        });
      });
      return timed;
    });
    const times = [];
    while (await page.evaluate(() => !document.querySelector('[aria-label="Next"][aria-disabled="true"]'))) {
      await page.keyboard.press("ArrowRight");
      times.push(await timed.evaluate((timed) => timed.last));
      await page.waitForTimeout(60);
    }
    return times.sort((one, other) => one - other);
  });

/** @type {(problem: Problem) => string} */
function linearProgramme({ costs, supply, demand }) {
  const terms = costs.flatMap((row, i) => row.map((cost, j) => `${cost} x${i}_${j}`));
  const rows = supply.map((amount, i) => `${demand.map((_, j) => `x${i}_${j}`).join(" + ")} = ${amount}`);
  const columns = demand.map((amount, j) => `${supply.map((_, i) => `x${i}_${j}`).join(" + ")} = ${amount}`);
  return ["Minimize", terms.join(" + "), "Subject To", ...rows, ...columns, "End"].join("\n");
}

/**
 * HiGHS takes a problem as text, so its time includes reading that.
 * @param {Problem[]} problems
 * @returns {Promise<{ seconds: number, total: string }>}
 */
export const highs = (problems) =>
  onPage("dist/", 1, async (page) => {
    await page.addScriptTag({ url: "../node_modules/highs/build/highs.js" });
    return page.evaluate(async (programmes) => {
      const solver = await Reflect.get(window, "Module")();
      const began = performance.now();
      const total = programmes.reduce((sum, programme) => sum + Math.round(solver.solve(programme).ObjectiveValue), 0);
      return { seconds: (performance.now() - began) / 1000, total: String(total) };
    }, problems.map(linearProgramme));
  });

/**
 * Seconds from a paste of 60 MB, made of one piece over and over, to the page's refusal.
 * @param {string} piece
 * @returns {Promise<number>}
 */
export const refusal = (piece) =>
  onPage("dist/", 2, async (page) => {
    await page.locator(".step").waitFor();
    return page.evaluate(async (piece) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", piece.repeat(60e6 / piece.length));
      const began = performance.now();
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      while (!document.querySelector("dialog[open] [role=alert]")) await new Promise(requestAnimationFrame);
      return (performance.now() - began) / 1000;
    }, piece);
  });

/**
 * Seconds from pressing Check to the verdict, with every method searched, and the verdict's words.
 * @param {Problem} problem
 * @param {number} total
 * @returns {Promise<{ seconds: number, verdict: string }>}
 */
export const checking = (problem, total) =>
  onPage("dist/", 2, async (page) => {
    await load(page, problem);
    await page.getByRole("button", { name: "Check mine" }).click();
    await page.getByLabel("Your total").fill(String(total));
    return page.evaluate(async () => {
      const began = performance.now();
      /** @type {HTMLElement} */ (document.querySelector("form button")).click();
      while (!document.querySelector(".verdict")) await new Promise(requestAnimationFrame);
      return { seconds: (performance.now() - began) / 1000, verdict: String(document.querySelector(".verdict h2")?.textContent) };
    });
  });

/**
 * Seconds from pressing Make to the painted worksheets, or to the refusal, with Vogel's method.
 * @param {RegExp[]} lessons
 * @param {Record<string, string>} settings
 * @returns {Promise<{ seconds: number, outcome: string }>}
 */
export const making = (lessons, settings) =>
  onPage("dist/", 2, async (page) => {
    await page.getByRole("button", { name: "More" }).click();
    await page.getByRole("button", { name: "Make a problem" }).click();
    await page.locator(".worksheet").waitFor();
    await page.getByRole("combobox", { name: "Method" }).selectOption("vam");
    for (const lesson of lessons) await page.getByLabel(lesson).check();
    for (const [label, value] of Object.entries(settings)) await page.getByLabel(label, { exact: true }).fill(value);
    return page.getByRole("button", { name: "Make", exact: true }).evaluate(async (/** @type {HTMLElement} */ button) => {
      const began = performance.now();
      button.click();
      while (!document.querySelector(".worksheet + .worksheet, [role=alert]")) await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
      const outcome = document.querySelector("[role=alert]")?.textContent ?? `${document.querySelectorAll(".worksheet").length} worksheets.`;
      return { seconds: (performance.now() - began) / 1000, outcome };
    });
  });
