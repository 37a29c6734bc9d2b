import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCycles } from "./scripts/no-import-cycles.js";

/** What each folder of src may import. Data flows from cells to a problem, a solution, and a spill or a view. */
const LAYERS = {
  cells: [],
  solver: [],
  summaries: ["cells"],
  table: ["cells", "summaries"],
  list: ["cells", "summaries"],
  model: ["cells", "solver", "table", "list"],
  formulas: ["cells", "solver", "table", "list", "model"],
  insight: ["cells", "solver", "table", "list", "model", "formulas"],
  form: ["cells", "summaries", "table", "list", "formulas"],
  display: ["cells", "solver", "formulas", "insight"],
  report: ["cells", "formulas", "insight", "display"],
  worker: ["cells", "formulas", "insight"],
  excel: ["cells", "formulas", "form", "report", "worker"],
  taskpane: ["cells", "solver", "formulas", "insight", "form", "display", "report", "worker", "excel"],
  cli: ["cells", "summaries", "formulas", "insight", "display", "report"],
};

const OFFICE = ["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions"];
const PAGE = ["window", "document", "self"];
const NETWORK = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource"];

const OFFICE_RULES = Object.fromEntries(
  Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
);

function layerRules([layer, allowed]) {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const banned = [
    ...NETWORK,
    ...(layer === "excel" ? [] : OFFICE),
    ...(["worker", "excel", "taskpane"].includes(layer) ? [] : PAGE),
  ];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${others.join("|")})/`,
      message: `${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only the command line runs on Node alone." });
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...banned] },
  };
}

export default typescript.config(
  { ignores: ["dist", "build"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { allocate: { rules: { "no-import-cycles": noImportCycles } } },
    rules: {
      "allocate/no-import-cycles": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  { files: ["src/excel/**"], plugins: { "office-addins": officeAddins }, rules: OFFICE_RULES },
  ...Object.entries(LAYERS).map(layerRules),
);
