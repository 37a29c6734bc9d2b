import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const built = {
  globalSetup: "test/support/build.js",
  testTimeout: 120_000,
  hookTimeout: 600_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    maxWorkers: Math.min(4, availableParallelism()),
    tags: [{ name: "slow", description: "Run by npm run test:slow, and not by npm test." }],
    projects: [
      {
        test: {
          name: "unit",
          include: [
            "test/{cells,solver,summaries,table,list,formulas,insight,form,display,report,worker,excel,taskpane}/**/*.test.js",
          ],
          testTimeout: 120_000,
          chaiConfig: { truncateThreshold: 300 },
        },
      },
      { test: { ...built, name: "built", include: ["test/{browser,cli}/**/*.test.js"] } },
      // Packing builds the project again, so nothing else may run beside these.
      {
        test: {
          ...built,
          name: "packed",
          include: ["test/packed/**/*.test.js"],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
