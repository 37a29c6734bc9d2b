// Our own search: a proof under ever wider cutoffs, and by turns a look for good plans, which shorten it.
import type { Root } from "../bound/lagrangian.js";
import { priceRoot } from "../bound/root-bound.js";
import { isShort, type Picks } from "../grouped.js";
import { findPlans } from "../improve/neighbourhood-search.js";
import type { Incumbent } from "../incumbent.js";
import type { Work } from "../work.js";
import { Rounds } from "./rounds.js";

/** For each step spent on the proof, this many go to looking for a better plan. */
const LOOKING_SHARE = 0.25;
/** A short problem begins with a look. Any other begins with the proof, which is often all that it needs. */
const [FIRST_LOOK, HEAD_START] = [50_000, 250_000];
/** Each round should take between these multiples of the work of the one before. */
const [LEAST_GROWTH, MOST_GROWTH] = [3, 8];
/** The work of meeting in the middle grows steadily and steeply, so its rounds are kept closer. */
const [MOST_HALVED_GROWTH, HALVED_WIDENING] = [4, 0.5];

export function* prove(incumbent: Incumbent): Work {
  const root = incumbent.root ?? (yield* priceRoot(incumbent.compact, incumbent.cutoff()));
  incumbent.raise(root?.bound ?? Infinity, "search");
  if (!root) return;
  incumbent.root = root;
  const ranked = root.reduced.slice().sort().subarray(incumbent.compact.groups);
  const proof = widenCutoff(incumbent, root, ranked);
  const look = findPlans(incumbent, root, ranked);
  let credit = !isShort(incumbent.compact) ? -LOOKING_SHARE * HEAD_START : incumbent.picks ? 0 : FIRST_LOOK;
  while (!incumbent.closed) {
    const isLooking = credit > 0;
    const { done, value: steps } = (isLooking ? look : proof).next();
    if (done && !isLooking && credit === -Infinity) return;
    if (done) credit = isLooking ? -Infinity : Infinity;
    else {
      credit += isLooking ? -steps : LOOKING_SHARE * steps;
      yield steps;
    }
  }
}

/** Searches with a cutoff just above the bound, and then with wider ones. That keeps the live options few. */
function* widenCutoff(incumbent: Incumbent, root: Root, ranked: Float64Array): Work {
  const { compact: problem } = incumbent;
  const rounds = new Rounds(problem, root);
  let allowance = Math.max(
    1,
    ranked[Math.min(ranked.length - 1, 2 * problem.low.length + 8)] / (isShort(problem) ? 2 : 1.3),
  );
  for (let [widening, before] = [0.5, 0]; !incumbent.closed; allowance *= 1 + widening) {
    const isLast = root.bound + allowance * (1 + widening / 2) >= incumbent.cutoff();
    const ceiling = isLast ? incumbent.cutoff() : Math.floor(root.bound + allowance);
    if (ceiling < incumbent.floor) continue;
    const cutoff = (): number => Math.min(ceiling, incumbent.cutoff());
    const spent = yield* rounds.search({ cutoff, offer: (picks: Picks) => incumbent.offer(picks) });
    if (spent === null) return;
    incumbent.raise(cutoff() + 1, "search");
    const growth = before > 0 ? spent / before : LEAST_GROWTH;
    if (growth < LEAST_GROWTH) widening = Math.min(rounds.isHalving ? HALVED_WIDENING : 3, widening * 1.4);
    else if (growth > (rounds.isHalving ? MOST_HALVED_GROWTH : MOST_GROWTH)) widening *= 0.6;
    before = spent;
  }
}
