// For each option of a program with copies, the first goal's best total with none of it if `choice` takes it, and with at
// least one if not. As in what-if.ts, every plan that is met bounds its options from above, and the prices from below.
import { Best } from "../copies/best.js";
import { type Counted, countedOf, totalOf } from "../copies/counted.js";
import { possibleTotals, type Totals } from "../copies/lattice.js";
import { Node, type Priced, restrictWithin } from "../copies/node.js";
import { openPart, type Part, shareOf, tighten } from "../copies/presolve.js";
import { Ranges } from "../copies/ranges.js";
import { Search } from "../copies/search.js";
import { solveCounted } from "../copies/solve.js";
import type { Choice, Program } from "../program.js";
import type { Session } from "../session.js";
import type { Bounds } from "./whole-problem.js";

/** The steps that a search from a warm start is given, for each use in the problem. */
const WARM_PATIENCE = 5000;

export async function reverseCounts(
  program: Program,
  choice: Choice,
  floor: number,
  session: Session,
  nearest?: number,
): Promise<Bounds[]> {
  const [goal] = program.goals;
  const whole = tighten(countedOf(program, goal), true)!;
  const part = openPart(whole);
  const constant = totalOf(whole, whole.least);
  const tolerance = Math.floor(goal.tolerance / part.grain);
  const reversed = new Reversed(part, shareOf(part, choice), Math.ceil((floor - constant) / part.grain), tolerance);
  await reversed.solve(session, nearest);

  const bounds = new Array<Bounds>(program.count).fill({ least: Infinity, most: Infinity });
  part.option.forEach((option, j) => {
    const [least, most] = [reversed.least, reversed.most].map((side) => constant + part.grain * side[j]);
    bounds[option] = { least, most };
  });
  return bounds;
}

/** Bounds on the best total of the plans that reverse each option. */
class Reversed {
  readonly least: Float64Array;
  readonly most: Float64Array;
  private readonly problem: Counted;
  private readonly node: Node;
  private readonly totals: Totals | null;
  /** The plan behind each `most`. */
  private readonly plans: Float64Array[] = [];

  constructor(
    { problem, base }: Part,
    private readonly best: Float64Array,
    floor: number,
    private readonly tolerance: number,
  ) {
    [this.problem, this.node, this.totals] = [problem, new Node(problem), possibleTotals(problem)];
    this.least = base.map((always) => (always > 0 ? Infinity : floor));
    this.most = base.map(() => Infinity);
  }

  async solve(session: Session, nearest?: number): Promise<void> {
    const { least, most, best, node } = this;
    const root = (await session.run(node.solve(Infinity), session.left / 4)) && node.priced();
    root?.slope.forEach((slope, j) => {
      const copies = best[j] > 0 ? (slope < 0 ? root.most[j] : 0) : slope > 0 ? 1 - root.least[j] : 0;
      least[j] = Math.max(least[j], root.base + Math.ceil(root.lift + Math.abs(slope) * copies * (1 - 2 ** -40)));
    });
    const left = [...best.keys()].filter((j) => best[j] === 0);
    const asked = (nearest ? left : [...best.keys()]).sort((a, b) => least[a] - least[b] || a - b);
    let cutoff = Infinity;
    const isOpen = (j: number): boolean => least[j] < Math.min(most[j], cutoff);
    // A short turn for each, so that all have bounds, and then longer ones, so that some are proven.
    for (const boldness of [0.5, 8]) {
      const open = asked.filter(isOpen);
      for (const [index, j] of open.entries()) {
        const allowance =
          session.left * Math.min(1, boldness / Math.min(open.length - index, 10 * (nearest ?? Infinity)));
        if (allowance <= 0 || !isOpen(j)) continue;
        await this.reverse(j, root, session, allowance);
        if (nearest) cutoff = Float64Array.from(left, (each) => most[each]).sort()[nearest - 1] ?? Infinity;
      }
    }
  }

  private async reverse(option: number, root: Priced | null, session: Session, allowance: number): Promise<void> {
    const { problem, least, most, best, node, tolerance } = this;
    const reserve = session.left - allowance;
    const ranges = new Ranges(problem);
    ranges.restrict(option, best[option] > 0 ? 0 : 1, best[option] > 0 ? 0 : Infinity);
    if (root) restrictWithin(root, most[option], ranges);
    await session.spend(10 * node.size);
    const own = new Best({ ...problem, least: ranges.least, most: ranges.most }, tolerance, this.totals);
    if (this.plans[option]) own.offer(this.plans[option]);
    // From the basis of the last option, a few pivots are often enough.
    if (session.mayUse("search") && problem.rows.length > 1)
      await session.run(new Search(own, false, node).run(), Math.min(allowance, WARM_PATIENCE * node.size));
    if (!own.closed && session.left > reserve)
      own.adopt(
        await solveCounted(own.problem, tolerance, session, { start: own.plan, allowance: session.left - reserve }),
      );
    const { plan, total, closed, floor } = own;
    plan?.forEach((count, j) => {
      if (count > 0 !== best[j] > 0 && total < most[j] && least[j] < most[j]) [most[j], this.plans[j]] = [total, plan];
    });
    least[option] = closed ? most[option] : Math.max(least[option], Math.min(floor, most[option]));
  }
}
