// Questions about which limits can hold together, for a program that has no plan.
import { type Choice, type Limit, type Program, usedBy } from "../program.js";
import type { Session } from "../session.js";
import { solveGoal, type Verdict } from "../solve.js";

/** Of the steps that are left, one solve may take this share. */
const SHARE = 1 / 6;

/** Limits that are to be held to another sum, beside `others` that stay. */
interface Move extends Record<"moved" | "others", readonly Limit[]> {
  limitsAt(sum: number): Limit[];
}

export class Inquiry {
  /** False once the work limit has left some question open. */
  complete = true;

  constructor(
    private readonly program: Program,
    private readonly session: Session,
  ) {}

  /**
   * Of `suspects`, which cannot all hold beside `given`, a set that still cannot and from which none can be dropped. This
   * is Junker's QuickXplain. Null if the set has more than `most` members.
   */
  async conflict<Suspect>(
    suspects: readonly Suspect[],
    limitsOf: (suspect: Suspect) => readonly Limit[],
    given: readonly Limit[] = [],
    most: number = Infinity,
  ): Promise<Suspect[] | null> {
    let found = 0;
    const explain = async (kept: readonly Limit[], grew: boolean, rest: readonly Suspect[]): Promise<Suspect[]> => {
      if (found > most || (grew && (await this.planWithin(kept)).status === "infeasible")) return [];
      if (rest.length === 1 || this.session.left === 0) return ((found += rest.length), [...rest]);
      const [first, second] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
      const ofSecond = await explain(kept.concat(first.flatMap(limitsOf)), true, second);
      const ofFirst = await explain(kept.concat(ofSecond.flatMap(limitsOf)), ofSecond.length > 0, first);
      return [...ofFirst, ...ofSecond];
    };
    const conflict = await explain(given, false, suspects);
    if (this.session.left === 0) this.complete = false;
    return found > most ? null : conflict;
  }

  /** The nearest sum that works, from `from` on in `direction`. Null if there is none, or if it was not proven. */
  async nearestSum(move: Move, from: number, direction: 1 | -1): Promise<number | null> {
    const { moved, limitsAt, others } = move;
    const isExact = moved[0].low > -Infinity && moved[0].high < Infinity;
    if (moved.length > 1 && !isExact) return this.bisect(move, from, direction);
    // The sums that the first group can have are the candidates, nearest first.
    const [first] = moved;
    const cost = new Float64Array(this.program.count);
    for (const option of first.options) cost[option] = direction * first.use[option];
    for (let next = from; this.session.left > 0;) {
      const beyond = { ...first, low: direction > 0 ? next : -Infinity, high: direction > 0 ? Infinity : next };
      const verdict = await this.solve([...others, beyond], cost);
      if (verdict.status !== "optimal") return null;
      const sum = usedBy(first, verdict.choice);
      const { status } = moved.length === 1 ? verdict : await this.planWithin(others.concat(limitsAt(sum)));
      if (status !== "infeasible") return status === "optimal" ? sum : null;
      next = sum + direction;
    }
    return null;
  }

  private async bisect({ moved, limitsAt, others }: Move, from: number, direction: 1 | -1): Promise<number | null> {
    const furthest = (choice: Choice): number =>
      direction * moved.reduce((most, limit) => Math.max(most, direction * usedBy(limit, choice)), -Infinity);
    const { choice } = await this.planWithin(others);
    if (!choice) return null;
    let [fails, works] = [from - direction, furthest(choice)];
    while (direction * (works - fails) > 1) {
      const middle = fails + Math.trunc((works - fails) / 2);
      const verdict = await this.planWithin(others.concat(limitsAt(middle)));
      if (verdict.status === "unproven") return null;
      if (!verdict.choice) fails = middle;
      else works = direction * Math.min(direction * middle, direction * furthest(verdict.choice));
    }
    return works;
  }

  /**
   * The fewest steps, from 1 up, after which a program that loosens with each has a plan. `others` are the limits that it
   * does not loosen. Null if no number is enough, or if that was not proven.
   */
  async fewestSteps(programAt: (steps: number) => Program, others: readonly Limit[]): Promise<number | null> {
    if (!(await this.planWithin(others)).choice) return null;
    let [fails, works] = [0, Infinity];
    while (works - fails > 1) {
      const steps = works === Infinity ? 4 * fails + 1 : fails + Math.floor((works - fails) / 2);
      const program = programAt(steps);
      const { status, choice } = await this.planWithin(program.limits, program);
      if (!Number.isSafeInteger(steps) || (status === "unproven" && !choice)) return null;
      [fails, works] = choice ? [fails, steps] : [steps, works];
    }
    return works;
  }

  private planWithin(limits: readonly Limit[], program: Program = this.program): Promise<Verdict> {
    return this.solve(limits, new Float64Array(program.count), program);
  }

  private async solve(limits: readonly Limit[], cost: Float64Array, program: Program = this.program): Promise<Verdict> {
    const { session } = this;
    const allowance = SHARE * session.left;
    const verdict = await solveGoal({ ...program, limits }, { cost, tolerance: 0 }, session, { allowance });
    if (verdict.status === "unproven") this.complete = false;
    return verdict;
  }
}
