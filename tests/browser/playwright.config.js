import { defineConfig } from "@playwright/test";

export default defineConfig({
  // The other specs run only in Chromium.
  testMatch: process.env.CHROMIUM ? "*.spec.js" : ["journey.spec.js", "package.spec.js"],
  outputDir: "../../test-results",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 15_000, launchOptions: { executablePath: process.env.CHROMIUM } },
});
