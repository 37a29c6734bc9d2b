// Looking in on a solve while it runs: to tell how it stands, and to stop it once that is good enough. Neither changes the
// way that the search goes, so a gap that it has once reached, it reaches again at the same step.
import type { Prover, Session } from "./session.js";

export interface Found<Plan> {
  readonly plan: Plan | null;
  readonly floor: number;
  /** Null unless it is proven that the plan is best, or that there is none. */
  readonly prover: Prover | null;
}

/** Gives what has been found so far. */
export type Look<Plan> = () => Found<Plan>;
/** Is handed a look by whoever does the work. */
export type Watch<Plan> = (look: Look<Plan>) => void;

/** About a twentieth of a second. So long, a solve goes on whatever its gap, which is enough to prove most lists. */
export const GRACE = 20_000_000;

/** Watches the solve of a reduced problem. `lift` turns what is found for that into what it means for the original. */
export function through<Inner, Outer>(
  watch: Watch<Outer> | undefined,
  lift: (found: Found<Inner>) => Found<Outer>,
): Watch<Inner> | undefined {
  return watch && ((look): void => watch(() => lift(look())));
}

/** Whether no plan can be better than `total` by more than that share of it. */
export function isWithin(share: number | undefined, total: number, floor: number): boolean {
  return share !== undefined && total < Infinity && total - floor <= share * Math.abs(total);
}

export interface Watchers<Plan> {
  /** Is told about every twentieth of a second. */
  readonly tell?: (found: Found<Plan>) => void;
  readonly isEnough?: (found: Found<Plan>) => boolean;
  /** The steps before `isEnough` is first asked. */
  readonly grace?: number;
}

/** Runs a solve of `size` options under the eyes of its watchers. */
export function watched<Plan, Result = Found<Plan>>(
  session: Session,
  size: number,
  { tell, isEnough, grace = GRACE }: Watchers<Plan>,
  solve: (watch: Watch<Plan>) => Promise<Result>,
): Promise<Result> {
  let look: Look<Plan> = () => ({ plan: null, floor: -Infinity, prover: null });
  const lookouts = [
    tell && { look: (): void => tell(look()) },
    isEnough && { first: grace, every: 200_000 + 200 * size, look: (): boolean => isEnough(look()) },
  ];
  return session.under(
    lookouts.filter((each) => each !== undefined),
    () => solve((own) => (look = own)),
  );
}
