// Runs one general solver on the usual binary model: a variable for each enterprise and level.
import { parentPort, workerData } from "node:worker_threads";

function variablesOf({ losses, amounts }) {
  return losses.map((row, k) =>
    row.flatMap((loss, j) =>
      loss === null ? [] : [{ name: `x${k}_${j}`, k, loss, amount: amounts ? amounts[k][j] : j }],
    ),
  );
}

/** Each builds its model, and returns the function to time. That gives the chosen variables' names, or null. */
const PEERS = {
  async HiGHS() {
    const highs = await (await import("highs")).default();
    return (problem, groups) => {
      const all = groups.flat();
      const sum = (key) =>
        all.map((each) => `${each[key] < 0 ? "-" : "+"} ${Math.abs(each[key])} ${each.name}`).join("\n");
      const one = groups.map((group, k) => `one${k}: ${group.map(({ name }) => name).join(" + ")} = 1`);
      const sense = problem.objective === "max" ? "Maximize" : "Minimize";
      const model = [
        sense,
        `total: ${sum("loss")}`,
        "Subject To",
        `target: ${sum("amount")} ${problem.rule} ${problem.target}`,
        ...one,
        "Binary",
        ...all.map(({ name }) => name),
        "End",
      ].join("\n");
      return () => {
        const { Status, Columns } = highs.solve(model, { mip_rel_gap: 0, mip_abs_gap: 0, output_flag: false });
        return Status === "Optimal" ? Object.keys(Columns).filter((name) => Columns[name].Primal > 0.5) : null;
      };
    };
  },

  async GLPK() {
    const glpk = await (await import("glpk.js/node")).default();
    return ({ objective, rule, target }, groups) => {
      const terms = (variables, key) => variables.map((each) => ({ name: each.name, coef: each[key] ?? 1 }));
      const bounds = (type, value) => ({ type, lb: value, ub: value });
      const model = {
        name: "allocate",
        objective: {
          direction: objective === "max" ? glpk.GLP_MAX : glpk.GLP_MIN,
          name: "total",
          vars: terms(groups.flat(), "loss"),
        },
        subjectTo: [
          {
            name: "target",
            vars: terms(groups.flat(), "amount"),
            bnds: bounds({ "=": glpk.GLP_FX, ">=": glpk.GLP_LO, "<=": glpk.GLP_UP }[rule], target),
          },
          ...groups.map((group, k) => ({ name: `one${k}`, vars: terms(group), bnds: bounds(glpk.GLP_FX, 1) })),
        ],
        binaries: groups.flat().map(({ name }) => name),
      };
      return () => {
        const { status, vars } = glpk.solve(model, { mipgap: 0, msglev: glpk.GLP_MSG_OFF, presol: true }).result;
        return status === glpk.GLP_OPT ? Object.keys(vars).filter((name) => vars[name] > 0.5) : null;
      };
    };
  },

  async YALPS() {
    const { solve } = await import("yalps");
    return ({ objective, rule, target }, groups) => {
      const model = {
        direction: objective === "max" ? "maximize" : "minimize",
        objective: "total",
        constraints: [
          ["target", { [{ "=": "equal", ">=": "min", "<=": "max" }[rule]]: target }],
          ...groups.map((_, k) => [k, { equal: 1 }]),
        ],
        variables: groups.flat().map(({ name, k, loss, amount }) => [
          name,
          [
            ["total", loss],
            ["target", amount],
            [k, 1],
          ],
        ]),
        binaries: true,
      };
      return () => {
        const { status, variables } = solve(model, { tolerance: 0, maxIterations: Infinity, maxPivots: Infinity });
        return status === "optimal" ? variables.filter(([, value]) => value > 0.5).map(([name]) => name) : null;
      };
    };
  },
};

const { peer, problem } = workerData;
const build = await PEERS[peer]();
const small = {
  losses: [
    [0, 9, 14, 17],
    [0, 1, 6, 8],
  ],
  target: 4,
  rule: "=",
};
build(small, variablesOf(small))();

const groups = variablesOf(problem);
const solve = build(problem, groups);
parentPort.on("message", () => {
  const start = performance.now();
  const chosen = solve();
  const ms = performance.now() - start;
  const names = new Set(chosen);
  parentPort.postMessage({
    ms,
    total: chosen && groups.flat().reduce((sum, { name, loss }) => sum + (names.has(name) ? loss : 0), 0),
  });
});
parentPort.postMessage("ready");
