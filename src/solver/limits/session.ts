// The work of one call, however many solves it takes: its one limit, its progress, and its cancelling.
import { Effort, LIST_WORK_LIMIT } from "../effort.js";
import type { Work } from "./work.js";

/** Who closed a proof: the core method, our branch and bound, or HiGHS. */
export type Prover = "core" | "search" | "highs";

const PROVERS: readonly Prover[] = ["core", "search", "highs"];

/** Who closed a proof that took several. */
export function lastOf(provers: readonly Prover[]): Prover {
  return PROVERS[provers.reduce((most, prover) => Math.max(most, PROVERS.indexOf(prover)), 0)];
}

export interface Controls {
  readonly signal?: AbortSignal;
  /** Takes the share of the work limit that has been used, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  /** The methods that may be used. The default is all three. */
  readonly provers?: readonly Prover[];
  /** Is told if HiGHS was wanted and could not be had. Another call might then prove more, so this one's result is not kept. */
  readonly onMishap?: () => void;
  /** The work limit, in steps. */
  readonly steps?: number;
}

/** Is called in the course of some work. While it last gave true, that work has no steps left. */
export interface Lookout {
  /** The steps before the first look, and between looks. By default they come soon, and then at each break. */
  readonly first?: number;
  readonly every?: number;
  look(): boolean | void;
}

/** About a twentieth of a second. */
const STEPS_BETWEEN_BREAKS = 20_000_000;
/** The first steps are slow, until the code has been compiled. */
const FIRST_LOOK = 1_000_000;
/** HiGHS is given up for the rest of a call once it has failed this often. */
const MOST_MISHAPS = 3;

export class Session {
  private readonly effort: Effort;
  private sinceBreak = 0;
  private mishaps = 0;
  private lookouts: readonly { readonly lookout: Lookout; due: number; isEnough: boolean }[] = [];

  constructor(readonly controls: Controls = {}) {
    this.effort = new Effort(controls.steps ?? LIST_WORK_LIMIT);
  }

  get left(): number {
    return this.lookouts.some(({ isEnough }) => isEnough) ? 0 : Math.max(0, this.effort.left);
  }

  get spent(): number {
    return this.effort.limit - this.effort.left;
  }

  async under<Result>(lookouts: readonly Lookout[], work: () => Promise<Result>): Promise<Result> {
    const before = this.lookouts;
    const dueOf = ({ first = FIRST_LOOK }: Lookout): number => this.spent + first;
    this.lookouts = [...before, ...lookouts.map((lookout) => ({ lookout, due: dueOf(lookout), isEnough: false }))];
    try {
      return await work();
    } finally {
      this.lookouts = before;
    }
  }

  mayUse(prover: Prover): boolean {
    return (this.controls.provers?.includes(prover) ?? true) && (prover !== "highs" || this.mishaps < MOST_MISHAPS);
  }

  missHighs(): void {
    this.mishaps++;
    this.controls.onMishap?.();
  }

  /** Tells of steps that are not yet spent, in work that cannot pause. True if it should stop. */
  report(pending: number): boolean {
    this.controls.onProgress?.(Math.min(1, (this.spent + pending) / this.effort.limit));
    return this.lookOut(pending) || Boolean(this.controls.signal?.aborted);
  }

  async spend(steps: number): Promise<void> {
    this.effort.spend(steps);
    this.lookOut(0);
    if ((this.sinceBreak += steps) >= STEPS_BETWEEN_BREAKS) {
      this.sinceBreak = 0;
      this.report(0);
      // A signal from this thread can fire only while the solver lets go of it.
      if (this.controls.signal) await new Promise((resolve) => setTimeout(resolve));
    }
    this.controls.signal?.throwIfAborted();
  }

  /** Carries on with `work` for about `allowance` steps. Its result, if it finishes. */
  async run<Result>(work: Work<Result>, allowance: number): Promise<{ value: Result } | null> {
    let slice = 0;
    for (let spent = 0; spent < allowance && !this.lookOut(slice);) {
      const next = work.next();
      if (next.done) return this.spend(slice).then(() => next);
      spent += next.value;
      if ((slice += next.value) < STEPS_BETWEEN_BREAKS) continue;
      await this.spend(slice);
      slice = 0;
    }
    return this.spend(slice).then(() => null);
  }

  /** Takes the looks that are due. True if there has been enough. */
  private lookOut(pending: number): boolean {
    let isEnough = false;
    for (const own of this.lookouts) {
      if (this.spent + pending >= own.due) {
        own.due =
          this.spent + pending + (own.lookout.every ?? Math.min(STEPS_BETWEEN_BREAKS, (this.spent + pending) / 2));
        own.isEnough = own.lookout.look() === true;
      }
      isEnough ||= own.isEnough;
    }
    return isEnough;
  }
}
