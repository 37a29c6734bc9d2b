// Small ranges around a relaxed plan, in which to look for real ones.
import { nextSeed } from "../../select.js";
import type { Counted } from "./counted.js";
import type { Node } from "./node.js";

type Box = Pick<Counted, "least" | "most">;

/** By turns: how many options may move beside those that the relaxed plan mixes, and by how many copies. */
const SIZES = [8, 24, 80];
const REACHES = [4, 16, 64, 256];

/** The options that move are a changing sample of those with the least reduced costs. Yes/no options all stay open. */
export function neighbourhood({ point, slope, simplex, problem }: Node, within: Box, turn: number): Box {
  const reach = REACHES[turn % REACHES.length];
  const least = within.least.map((own, j) => Math.max(own, point[j] - reach));
  const most = within.most.map((own, j) => Math.min(own, point[j] + reach));
  let seed = turn + 1;
  const rank = slope.map((own) => (Math.abs(own) + 1) * (((seed = nextSeed(seed)) % 1024) + 1));
  const resting = [...point.keys()].filter(
    (j) => problem.most[j] > 1 && least[j] < most[j] && !simplex.kernel.isBasic(j),
  );
  for (const j of resting.sort((a, b) => rank[a] - rank[b]).slice(SIZES[turn % SIZES.length]))
    least[j] = most[j] = Math.max(least[j], Math.min(most[j], point[j]));
  return { least, most };
}
