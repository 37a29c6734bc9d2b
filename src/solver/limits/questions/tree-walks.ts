// The nodes behind a traced tree, for programs without copies and with them. Options and totals are the program's own.
import { MOST_SEARCHED_LIMITS } from "../bound/simplex/dual-simplex.js";
import { Node } from "../bound/simplex/node.js";
import { Branching } from "../copies/branching.js";
import { countedOf, reachOf, totalOf } from "../copies/counted.js";
import { Node as CountNode } from "../copies/node.js";
import { openPart, tighten } from "../copies/presolve.js";
import { costOf, isWithinLimits } from "../grouped.js";
import type { Program } from "../program.js";
import type { Session } from "../session.js";
import { Whole } from "./whole-problem.js";

export interface Walk {
  /** About the number of options. */
  readonly size: number;
  /** Solves the node. Infinity if it has no plan. */
  bound(): Promise<number>;
  /** Null if the relaxed plan takes no part of a copy. */
  fork(depth: number): Fork | null;
  /** The total of the relaxed plan once it is rounded, if that keeps every limit. */
  planTotal(): number | null;
}

/** One side takes at most `level` copies of an option, and the other more. The relaxed plan takes `amount`. */
interface Fork {
  readonly enterprise: number;
  readonly amount: number;
  readonly level: number;
  enter(rises: boolean, isSecond: boolean): void;
}

/** Null if there are too many limits. */
export function yesNoWalk(program: Program, session: Session): Walk | null {
  const whole = Whole.of(program, program.goals[0])!;
  const { problem } = whole.narrowed;
  if (problem.low.length > MOST_SEARCHED_LIMITS) return null;
  const node = new Node(problem);
  return {
    size: problem.cost.length,
    async bound() {
      let progress = node.step(Infinity);
      for (let pivots = 0; progress === "pivoted" && pivots < node.mostPivots; pivots++) progress = node.step(Infinity);
      await session.spend(node.takeSteps());
      return progress === "beaten" ? Infinity : whole.totalOf(Math.max(0, Math.ceil(node.prices.bound())));
    },
    fork(depth) {
      const { option, share } = splitOf(node, whole);
      if (option < 0) return null;
      node.save(depth);
      const enter = (rises: boolean, isSecond: boolean): void => {
        if (isSecond) node.restore(depth);
        if (rises) node.take(option);
        else node.strike(option);
      };
      return { enterprise: whole.sourceOf(option), amount: share, level: 0, enter };
    },
    planTotal() {
      const picks = node.rounded();
      return isWithinLimits(problem, picks) ? whole.totalOf(costOf(problem, picks)) : null;
    },
  };
}

/** A row of which the relaxed plan takes a part, and that part. "Nothing" is no row, so its partner stands in for it. */
function splitOf(node: Node, whole: Whole): { option: number; share: number } {
  const fractional = node.fractional();
  if (fractional < 0) return { option: -1, share: 0 };
  const { basis, domain, problem } = node;
  const g = problem.groupOf[fractional];
  const shareOf = (j: number): number => (j === domain.key[g] ? basis.keyShare[g] : basis.share[basis.position[j]]);
  const rows = [domain.key[g], ...basis.option].filter(
    (j) => problem.groupOf[j] === g && domain.isLive(j) && whole.sourceOf(j) >= 0,
  );
  const [option = -1] = rows.includes(fractional) ? [fractional] : rows.sort((a, b) => shareOf(b) - shareOf(a));
  return { option, share: shareOf(option) };
}

export function countWalk(program: Program, session: Session): Walk {
  const whole = tighten(countedOf(program, program.goals[0]), true)!;
  const { problem, option: source, base, grain } = openPart(whole);
  const constant = totalOf(whole, whole.least);
  const goal = { options: [...problem.cost.keys()], use: [...problem.cost] };
  const [node, branching] = [new CountNode(problem), new Branching(problem)];
  let isSolved = false;
  return {
    size: source.length,
    async bound() {
      const solved = await session.run(node.solve(Infinity), Math.max(1, session.left));
      await session.spend(node.takeSteps());
      isSolved = solved !== null;
      return constant + grain * Math.max(solved?.value ?? -Infinity, reachOf(goal, node).bottom);
    },
    fork() {
      const split = isSolved && branching.splitOf(node);
      if (!split || Number.isInteger(split.amount)) return null;
      const [{ option, level, amount }, saved] = [split, node.priced()];
      const enter = (rises: boolean): void => {
        node.ranges.resetTo(saved);
        node.ranges.restrict(option, rises ? level + 1 : 0, rises ? Infinity : level);
      };
      return { enterprise: source[option], amount: base[option] + amount, level: base[option] + level, enter };
    },
    planTotal: () => (isSolved && node.isPlan ? constant + grain * node.base : null),
  };
}
