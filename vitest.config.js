import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/{cells,solver,table,list,formulas,worker,excel,taskpane}/**/*.test.js"],
          testTimeout: 120_000,
          chaiConfig: { truncateThreshold: 300 },
        },
      },
      {
        test: {
          name: "built",
          include: ["test/{browser,cli}/**/*.test.js"],
          globalSetup: "test/support/build.js",
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 30_000 } },
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
