// Runs one general solver on a binary model: `{ count, goal, limits }`, in which each sum is `{ sign, value, terms }`.
// For HiGHS, `most` may allow each variable a larger whole number, and `gap` may let it stop short of the optimum.
import { parentPort, workerData } from "node:worker_threads";

const variables = ({ count }) => Array.from({ length: count }, (_, j) => `x${j}`);

/** Each builds its model, and returns the function to time. That gives the chosen variables' names and counts, or null. */
const PEERS = {
  async HiGHS() {
    const highs = await (await import("highs")).default();
    return (model) => {
      const sum = ({ terms }) => terms.map(([j, by]) => `${by < 0 ? "-" : "+"} ${Math.abs(by)} x${j}`).join("\n");
      const text = [
        model.goal.sign === "max" ? "Maximize" : "Minimize",
        `total: ${sum(model.goal)}`,
        "Subject To",
        ...model.limits.map((limit, i) => `limit${i}: ${sum(limit)} ${limit.sign} ${limit.value}`),
        ...(model.most ? ["Bounds", ...model.most.map((most, j) => `0 <= x${j} <= ${most}`), "General"] : ["Binary"]),
        ...variables(model),
        "End",
      ].join("\n");
      return () => {
        const { Status, Columns } = highs.solve(text, {
          mip_rel_gap: model.gap ?? 0,
          mip_abs_gap: 0,
          output_flag: false,
        });
        return Status === "Optimal" ? Object.entries(Columns).map(([name, { Primal }]) => [name, Primal]) : null;
      };
    };
  },

  async GLPK() {
    const glpk = await (await import("glpk.js/node")).default();
    const types = { "=": glpk.GLP_FX, ">=": glpk.GLP_LO, "<=": glpk.GLP_UP };
    return (model) => {
      const vars = ({ terms }) => terms.map(([j, coef]) => ({ name: `x${j}`, coef }));
      const own = {
        name: "allocate",
        objective: {
          direction: model.goal.sign === "max" ? glpk.GLP_MAX : glpk.GLP_MIN,
          name: "total",
          vars: vars(model.goal),
        },
        subjectTo: model.limits.map((limit, i) => ({
          name: `limit${i}`,
          vars: vars(limit),
          bnds: { type: types[limit.sign], lb: limit.value, ub: limit.value },
        })),
        binaries: variables(model),
      };
      return () => {
        const { status, vars } = glpk.solve(own, { mipgap: 0, msglev: glpk.GLP_MSG_OFF, presol: true }).result;
        return status === glpk.GLP_OPT ? Object.entries(vars) : null;
      };
    };
  },

  async YALPS() {
    const { solve } = await import("yalps");
    const words = { "=": "equal", ">=": "min", "<=": "max" };
    return (model) => {
      const columns = variables(model).map((name) => [name, []]);
      for (const [i, { terms }] of [model.goal, ...model.limits].entries())
        for (const [j, by] of terms) columns[j][1].push([i, by]);
      const own = {
        direction: model.goal.sign === "max" ? "maximize" : "minimize",
        objective: 0,
        constraints: model.limits.map(({ sign, value }, i) => [i + 1, { [words[sign]]: value }]),
        variables: columns,
        binaries: true,
      };
      return () => {
        const { status, variables } = solve(own, { tolerance: 0, maxIterations: Infinity, maxPivots: Infinity });
        return status === "optimal" ? variables : null;
      };
    };
  },
};

const { peer, model } = workerData;
const build = await PEERS[peer]();
const terms = [3, 4, 5].map((by, j) => [j, by]);
build({ count: 3, goal: { sign: "max", terms }, limits: [{ sign: "<=", value: 8, terms }] })();

const solve = build(model);
parentPort.on("message", () => {
  const start = performance.now();
  const chosen = solve();
  const ms = performance.now() - start;
  const counts = new Map(chosen);
  const total = chosen && model.goal.terms.reduce((sum, [j, by]) => sum + by * Math.round(counts.get(`x${j}`) ?? 0), 0);
  parentPort.postMessage({ ms, total });
});
parentPort.postMessage("ready");
