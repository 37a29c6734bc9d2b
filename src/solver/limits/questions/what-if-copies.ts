// For each option of a program with copies, the first goal's best total with none of it if `choice` takes it, and with at
// least one if not.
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
import { type Found, watched } from "../watch.js";
import { Reversed, type Reversing, type Wanted } from "./reversed.js";
import type { Bounds } from "./whole-problem.js";

/** The steps that a search from a warm start is given, for each use in the problem. */
const WARM_PATIENCE = 5000;

export function reverseCounts(
  program: Program,
  choice: Choice,
  floor: number,
  session: Session,
  nearest?: number,
): Reversing {
  const [goal] = program.goals;
  const whole = tighten(countedOf(program, goal), true)!;
  const part = openPart(whole);
  const constant = totalOf(whole, whole.least);
  const inFull = (total: number): number => constant + part.grain * total;
  const reversed = new ReversedCounts(
    part,
    shareOf(part, choice),
    Math.ceil((floor - constant) / part.grain),
    session,
    {
      ...{ tolerance: Math.floor(goal.tolerance / part.grain), nearest, within: goal.within },
      totalOf: inFull,
    },
  );
  return {
    solve: () => reversed.solve(),
    bounds(): Bounds[] {
      const bounds = new Array<Bounds>(program.count).fill({ least: Infinity, most: Infinity });
      part.option.forEach(
        (option, j) => (bounds[option] = { least: inFull(reversed.least[j]), most: inFull(reversed.most[j]) }),
      );
      return bounds;
    },
  };
}

class ReversedCounts extends Reversed {
  private readonly problem: Counted;
  private readonly node: Node;
  private readonly totals: Totals | null;
  private root: Priced | null = null;
  /** The plan behind each `most`. */
  private readonly plans: Float64Array[] = [];

  constructor(
    { problem, base }: Part,
    private readonly best: Float64Array,
    floor: number,
    session: Session,
    wanted: Wanted,
  ) {
    super(base.length, floor, session, wanted);
    [this.problem, this.node, this.totals] = [problem, new Node(problem), possibleTotals(problem)];
    base.forEach((always, j) => always > 0 && (this.least[j] = Infinity));
  }

  async solve(): Promise<void> {
    const { least, best, node, session } = this;
    const root = (this.root = (await session.run(node.solve(Infinity), session.left / 4)) && node.priced());
    root?.slope.forEach((slope, j) => {
      const copies = best[j] > 0 ? (slope < 0 ? root.most[j] : 0) : slope > 0 ? 1 - root.least[j] : 0;
      least[j] = Math.max(least[j], root.base + Math.ceil(root.lift + Math.abs(slope) * copies * (1 - 2 ** -40)));
    });
    const left = [...best.keys()].filter((j) => best[j] === 0);
    await this.takeTurns(this.wanted.nearest ? left : [...best.keys()], left);
  }

  protected async reverse(option: number, allowance: number): Promise<void> {
    const { problem, least, most, best, node, root, session } = this;
    const { tolerance, within } = this.wanted;
    const reserve = session.left - allowance;
    const ranges = new Ranges(problem);
    ranges.restrict(option, best[option] > 0 ? 0 : 1, best[option] > 0 ? 0 : Infinity);
    if (root) restrictWithin(root, most[option], ranges);
    await session.spend(10 * node.size);
    const own = new Best({ ...problem, least: ranges.least, most: ranges.most }, tolerance, this.totals);
    if (this.plans[option]) own.offer(this.plans[option]);
    const isEnough = ({ plan, floor }: Found<Float64Array>): boolean =>
      plan !== null && this.isEnough(Math.max(least[option], floor), totalOf(problem, plan));
    await watched(session, best.length, within ? { isEnough, grace: 0 } : {}, async (watch) => {
      watch(() => ({ ...own.standing, prover: null }));
      // From the basis of the last option, a few pivots are often enough.
      if (session.mayUse("search") && problem.rows.length > 1)
        await session.run(new Search(own, false, node).run(), Math.min(allowance, WARM_PATIENCE * node.size));
      const rest = { start: own.plan, allowance: session.left - reserve, watch: own.watch };
      if (!own.closed && rest.allowance > 0) own.adopt(await solveCounted(own.problem, tolerance, session, rest));
    });
    const { plan, total, closed, floor } = own;
    plan?.forEach((count, j) => {
      if (count > 0 !== best[j] > 0 && this.lower(j, total)) this.plans[j] = plan;
    });
    this.raise(option, closed ? most[option] : floor);
  }
}
