import { TRAIL_LIMIT } from "../effort.js";
import type { Plan } from "../problem.js";
import type { StateList } from "./states.js";

const FIELDS = 3;

/** The moves that led to each state, as linked entries of (previous entry, enterprise, level). */
export class Trail {
  private entries = new Int32Array(64 * FIELDS);
  size = 0;

  get full(): boolean {
    return this.size > TRAIL_LIMIT;
  }

  /** Gives a new entry to every state in which `enterprise`, the newest, has moved. */
  record(states: StateList, enterprise: number): void {
    for (let i = 0; i < states.size; i++)
      if (states.level[i] >= 0) states.entry[i] = this.add(states.entry[i], enterprise, states.level[i]);
  }

  /** The entry for one more move after `previous`. */
  add(previous: number, enterprise: number, level: number): number {
    const at = this.size * FIELDS;
    if (at === this.entries.length) {
      const grown = new Int32Array(2 * at);
      grown.set(this.entries);
      this.entries = grown;
    }
    this.entries[at] = previous;
    this.entries[at + 1] = enterprise;
    this.entries[at + 2] = level;
    return this.size++;
  }

  /** Makes, in `plan`, the moves that end at `entry`. */
  replay(entry: number, plan: Plan): Plan {
    for (let at = entry * FIELDS; at >= 0; at = this.entries[at] * FIELDS) {
      plan[this.entries[at + 1]] = this.entries[at + 2];
    }
    return plan;
  }
}
