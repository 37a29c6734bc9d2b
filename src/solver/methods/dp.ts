import { exactly } from "../exact.js";
import { BELLMAN_ENTRY_LIMIT, BELLMAN_STEP_LIMIT, Effort, TRACE_ROWS, TRAIL_LIMIT, WORK_LIMIT } from "../effort.js";
import { movesOf } from "../core/moves.js";
import { aboveCheapest, amountAt, INFEASIBLE, lossAt, type Plan, type Problem, reachOf, Refusal } from "../problem.js";
import { Frontier } from "../core/states.js";
import type { Solution, Stage } from "../trace.js";
import { Trail } from "../core/trail.js";

const TRACE_STAGES = 200;
/** Past this, a row of the table costs more memory than the sums that occur are likely to. */
const WIDEST_ROW = 4_000_000;
/** The work still to come is forecast from that of so many stages, so that a refusal comes early. */
const STAGES_BETWEEN_FORECASTS = 16;

/** For each number of enterprises placed so far, the sums that they can reach and that can still lead to the target. */
interface Windows {
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** Takes row `stage` of the table, for the trace. */
type Watch = (stage: number, size: number, sumAt: (i: number) => number, losses: Float64Array) => void;

/** Bellman's recursion: F[k](R) is the least loss of the first k enterprises with sum R. */
export function solveDp(problem: Problem, traced: boolean): Solution {
  const windows = windowsOf(problem);
  if (windows.from[problem.count] > windows.to[problem.count]) return { outcome: INFEASIBLE };
  let entries = 0;
  let widest = 0;
  windows.from.forEach((from, k) => {
    entries += windows.to[k] - from + 1;
    widest = Math.max(widest, windows.to[k] - from + 1);
  });
  const steps = (entries * problem.loss.length) / problem.count;
  const fits = entries <= BELLMAN_ENTRY_LIMIT && steps <= BELLMAN_STEP_LIMIT && widest <= WIDEST_ROW;
  // With amounts the lists may stay far shorter than the windows, but seldom shorter than the enterprises so far.
  if (!fits && (!problem.amount || problem.count * problem.loss.length > 2 * WORK_LIMIT)) throw new Refusal("size");

  const { raised, cheapest } = aboveCheapest(problem);
  const stages: Stage[] = [];
  let constant = 0;
  const watch: Watch = (stage, size, sumAt, losses) => {
    if (!traced || stage !== stages.length || stage >= TRACE_STAGES) return;
    const reached: number[] = [];
    for (let i = 0; i < size; i++) if (losses[i] < Infinity && reached.push(i) > TRACE_ROWS) return;
    constant += lossAt(problem, stage, cheapest[stage]);
    stages.push({ sums: reached.map(sumAt), losses: reached.map((i) => losses[i] + constant) });
  };
  const plan = (fits ? fillTable : fillLists)(raised, windows, watch);
  if (!plan) return { outcome: INFEASIBLE };
  return { outcome: { status: "optimal", plan }, trace: traced ? { method: "dp", stages } : undefined };
}

function windowsOf(problem: Problem): Windows {
  const { least, most, leastSum, mostSum } = reachOf(problem);
  const from = new Float64Array(problem.count + 1);
  const to = new Float64Array(problem.count + 1);
  let leastSoFar = 0;
  let mostSoFar = 0;
  for (let k = 0; k < problem.count; k++) {
    leastSoFar += least[k];
    mostSoFar += most[k];
    from[k + 1] = Math.max(leastSoFar, problem.low - (mostSum - mostSoFar));
    to[k + 1] = Math.min(mostSoFar, problem.high - (leastSum - leastSoFar));
  }
  return { from, to };
}

/** One entry for every sum in each window. Ties go to the higher level. */
function fillTable(problem: Problem, { from, to }: Windows, watch: Watch): Plan | null {
  const choices: (Uint8Array | Uint16Array)[] = [];
  let previous = new Float64Array(1);
  for (let k = 0; k < problem.count; k++) {
    const size = to[k + 1] - from[k + 1] + 1;
    const row = new Float64Array(size).fill(Infinity);
    const choice = problem.start[1] <= 256 ? new Uint8Array(size) : new Uint16Array(size);
    for (const { level, amount, loss } of movesOf(problem, k, -1)) {
      const shift = from[k] + amount - from[k + 1];
      const end = Math.min(size, previous.length + shift);
      for (let i = Math.max(0, shift); i < end; i++) {
        const total = previous[i - shift] + loss;
        if (total > row[i]) continue;
        row[i] = total;
        choice[i] = level;
      }
    }
    watch(k, size, (i) => from[k + 1] + i, row);
    choices.push(choice);
    previous = row;
  }
  const least = previous.reduce((a, b) => Math.min(a, b));
  if (least === Infinity) return null;
  let sum = from[problem.count] + previous.indexOf(exactly(least));
  const plan = new Int32Array(problem.count);
  for (let k = problem.count - 1; k >= 0; k--) {
    plan[k] = choices[k][sum - from[k + 1]];
    sum -= amountAt(problem, k, plan[k]);
  }
  return plan;
}

/** The same recursion over only the sums that occur, for amounts too large to index. */
function fillLists(problem: Problem, { from, to }: Windows, watch: Watch): Plan | null {
  const effort = new Effort();
  const frontier = new Frontier(problem, effort);
  const trail = new Trail();
  let before = { left: effort.left, entries: 0 };
  for (let k = 0; k < problem.count; k++) {
    frontier.add(movesOf(problem, k, -1), false, (sum) => sum >= from[k + 1] && sum <= to[k + 1]);
    if (frontier.overflowed || trail.full) throw new Refusal("size");
    const { states } = frontier;
    trail.record(states, k);
    if (k % STAGES_BETWEEN_FORECASTS === STAGES_BETWEEN_FORECASTS - 1) {
      const ahead = stagesAhead({ from, to }, k + 1) / STAGES_BETWEEN_FORECASTS;
      const [steps, entries] = [before.left - effort.left, trail.size - before.entries];
      if (ahead * steps > effort.left || trail.size + ahead * entries > TRAIL_LIMIT) throw new Refusal("size");
      before = { left: effort.left, entries: trail.size };
    }
    watch(k, states.size, (i) => states.amount[i], states.loss);
  }
  const best = frontier.states.cheapest(problem.low, problem.high);
  if (best < 0) return null;
  exactly(frontier.states.loss[best]);
  return trail.replay(frontier.states.entry[best], new Int32Array(problem.count));
}

/** How many stages like the latest are still to come, if the list grows no more and shrinks with its window. */
function stagesAhead({ from, to }: Windows, placed: number): number {
  const widthAt = (k: number): number => to[k] - from[k] + 1;
  let stages = 0;
  for (let k = placed + 1; k < from.length; k++) stages += Math.min(1, widthAt(k) / widthAt(placed));
  return stages;
}
