import type { Fraction } from "./exact.js";
import type { Outcome, Plan } from "./problem.js";
import type { Slope } from "./select.js";

/** A method's answer. The trace is there only if it was asked for and there is a plan. */
export interface Solution {
  readonly outcome: Outcome;
  readonly trace?: Trace;
}

export type Trace = ConvexTrace | ConcaveTrace | MixedTrace | TreeTrace | BellmanTrace | CoreTrace;

export interface ConvexTrace {
  readonly method: "convex";
  /** For the first enterprises, the difference up to each level from the one below; null beside a gap. */
  readonly differences: readonly (readonly (number | null)[])[];
  /** The thresholds nearest the plan, with the levels of the first enterprises. */
  readonly thresholds: readonly Threshold[];
  readonly thresholdCount: number;
  /** The dearest difference that the plan takes, if it takes any. */
  readonly cut: number | null;
}

export interface Threshold {
  readonly difference: number;
  readonly levels: readonly number[];
  readonly sum: number;
}

export interface ConcaveTrace {
  readonly method: "concave";
  /** Enterprises by their loss at the top level. */
  readonly order: Int32Array;
  /** The sum is `full` top levels and `rest` over. */
  readonly full: number;
  readonly rest: number;
  readonly candidates: readonly Candidate[];
}

export interface Candidate {
  readonly plan: Plan;
  readonly total: bigint;
}

export interface MixedTrace {
  readonly method: "mixed";
  /** The tree's enterprises are the convex ones, in this order, and then the pool. */
  readonly convex: readonly number[];
  readonly concave: readonly number[];
  /** The pool's least loss for each sum of levels, and the sums at the corners of its envelope. */
  readonly curve: Float64Array;
  readonly corners: readonly number[];
  readonly tree: TreeTrace;
}

export interface TreeTrace {
  readonly method: "bnb";
  /** In order of creation; a node's id is its index. */
  readonly nodes: readonly TreeNode[];
  /** Node ids in the order in which the search decided them. */
  readonly order: readonly number[];
  /** The root's relaxed plan. Nodes list only where they differ from it. */
  readonly base: Plan;
}

/** `closed`: open when the node budget ran out, and settled by the core method. `open`: the work limit came first. */
export type NodeStatus = "split" | "pruned" | "infeasible" | "optimal" | "closed" | "open";

/** The enterprise's amount is at most, or at least, that of `level`. */
export interface Condition {
  readonly enterprise: number;
  readonly side: "<=" | ">=";
  readonly level: number;
}

export interface TreeNode {
  readonly parent: number;
  readonly condition: Condition | null;
  /** Null if the node cannot meet the target. */
  readonly bound: Fraction | null;
  readonly status: NodeStatus;
  /** Whether the node holds an optimal plan, which `changes` then gives. True of a closed node too. */
  readonly best: boolean;
  /** Pairs of enterprise and level. */
  readonly changes: readonly (readonly [number, number])[];
  /** Where the relaxed plan rests on an envelope instead of a true loss. Null if it is a real plan. */
  readonly between: Between | null;
}

export interface Between {
  readonly enterprise: number;
  readonly amount: number;
  /** The corners of the enterprise's envelope within the node. */
  readonly corners: readonly number[];
}

export interface BellmanTrace {
  readonly method: "dp";
  /** For the first enterprises, the least loss of each sum that can still lead to the target. */
  readonly stages: readonly Stage[];
}

export interface Stage {
  readonly sums: readonly number[];
  readonly losses: readonly number[];
}

export interface CoreTrace {
  readonly method: "auto";
  readonly price: Slope;
  readonly base: Plan;
  readonly bound: Fraction;
  readonly core: readonly number[];
}
