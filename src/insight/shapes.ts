import type { Place } from "../cells/cells.js";
import type { Figure, Notation, Phrase, Sign } from "../cells/notation.js";
import type { Prover } from "../solver/limits/session.js";
import type { Method } from "../solver/solve.js";
import type { Assumption } from "./assumptions.js";
import type { Call, Controls } from "../formulas/call.js";
import type { Span } from "../formulas/span.js";
import type { SpillCell } from "../formulas/spill.js";
import type { Pool } from "../formulas/working/mixed.js";
import type { Tree } from "../formulas/working/tree.js";

/** What the pane and the report show. A table of levels and a list answer the same questions, in the same shapes. */
export interface Insights {
  answer: Answer;
  plan: Listing;
  limits: readonly LimitUse[];
  forced: readonly Forced[];
  nearMisses: Panel;
  /** The few next best plans. */
  ties: Alternatives;
  /** `count` says how many. */
  alternatives: Alternatives;
  whatIf: readonly Panel[];
  /** For a list, `detail` says which of its rules to move. `count` is the most steps to take. */
  curve: Curve | null;
  working: Working;
  /** For a list, `detail` is today's plan: a heading, a range, or "" for ranking. */
  comparison: Comparison;
  /** The limits that hold the total back, the dearest first. Without a proof, the tightest. */
  binding: readonly Binding[];
  statement: Statement;
  /** What is not chosen, and what it would cost to take, nearest first. */
  rejected: Panel;
}

/** What there is to show before the work is done: the best plan so far while a list is solved, then part of the result. */
export type Interim<Result = unknown> = { readonly soFar?: SoFar; readonly part?: Result };

export interface InsightControls extends Controls {
  /** Is called many times a second. An interim takes work to put together, so it comes as a function. */
  readonly onInterim?: (interim: () => Interim) => void;
}

export type OnPart<Result> = (part: () => Result) => void;

export type Insight = {
  readonly [Name in keyof Insights]: (
    call: Call,
    controls: InsightControls,
  ) => Insights[Name] | Promise<Insights[Name]>;
};

export const NEAR_MISSES = 5;
export const TIES_SOUGHT = 3;
/** So many of the tightest limits are each solved without, to see whether they bind. */
export const LIMITS_TRIED = 16;
export const MOST_NAMED = 12;
export const MOST_REJECTED = 500;
/** A limit is eased by this share of itself, to see what that buys. */
export const EASING = 0.1;

export type Shown = SpillCell | Figure | Span;

/** A table whose first column names its rows. */
export interface Listing {
  readonly heading: readonly Shown[];
  readonly rows: readonly (readonly Shown[])[];
  readonly footer?: readonly Shown[];
  /** How many of the first columns name the rows, if more than one. A number among them is no amount. */
  readonly labels?: number;
  /** The rows that sum those above them. */
  readonly subtotals?: readonly number[];
  /** For each column, how to write its bare numbers. */
  readonly notations: readonly (Notation | null)[];
  /** The cells that lead to the plan, as row and column. */
  readonly marks?: readonly (readonly [number, number])[];
  /** The rows whose figures are still being worked out. */
  readonly unsettled?: readonly number[];
  /** Whether larger figures are shaded as worse. */
  readonly heat?: boolean;
  readonly options?: ListedOptions;
  /** For rows that are a table's enterprises: the levels, and each row's name as a layout word takes it. */
  readonly holds?: {
    readonly levels: readonly (readonly [level: number, name: string])[];
    readonly names: readonly string[];
  };
}

/** For a listing whose first rows are a list's options. Any further rows are what additions add. */
export interface ListedOptions {
  readonly indexes: readonly number[];
  /** Whether the plan takes them, and how many of each if it can take several. */
  readonly taken: boolean;
  readonly copies?: readonly number[];
}

/** A plan in the shape of the planner's own data: as a grid, or as a programme over periods. */
export type Overview = { readonly grid: Panel } | { readonly timeline: Timeline };

export interface Timeline {
  readonly periods: readonly string[];
  /** The chosen rows, by when they begin. A row with no figure in any period has no span. */
  readonly rows: readonly {
    readonly name: string;
    readonly option: number;
    readonly span: readonly [first: number, last: number] | null;
    readonly delay: number;
  }[];
  /** For each figure that is spent over the periods: what each period uses, and its cap if it has one. */
  readonly spending: readonly {
    readonly notation: Notation;
    readonly carriesOver: boolean;
    readonly lines: readonly { readonly period: string; readonly used: number; readonly cap: number | null }[];
  }[];
}

/** The shape of a list's "flags", counted within its range. */
export interface FlagsShape {
  readonly headerRow: number;
  readonly columns: number;
  /** Where the cells that they stand for are a grid: its first column. */
  readonly gridAt?: number;
}

/** Marks both cells of a row of a curve, if it has that row. */
export const marksOn = (row: number): NonNullable<Listing["marks"]> =>
  row < 0 ? [] : [0, 1].map((column) => [row, column]);

export interface Panel extends Listing {
  readonly title: string;
  readonly note: string;
  /** What was left out, if anything was. */
  readonly cut?: string;
}

/** How the cells were understood. */
export interface Reading {
  readonly reading: string;
  readonly assumptions: readonly Assumption[];
}

/** How much better than a plan the best one may be. */
export interface Gap extends Figure {
  /** In which later goal, if not in the first. */
  readonly goal?: string;
  /** For a list: the gap in percent, rounded up, and the cell of the rules that would accept it as a `within`. */
  readonly reached?: { readonly percent: number; readonly place: Place };
  /** The goal's `within`, if that is what the search stopped at. */
  readonly within?: number;
}

export interface Total {
  /** What the total is of: "Total loss". */
  readonly label: string;
  readonly total: number;
  readonly notation: Notation;
}

/** The best plan that a search has yet found. Its gap is null until there is a bound. */
export interface SoFar extends Total {
  readonly gap: Gap | null;
  readonly plan: Listing;
}

export interface Answer extends Reading, Total {
  /** The goal as a sentence, and whether a larger total is better. */
  readonly goal: Phrase;
  readonly isGain: boolean;
  /** Null for a proven optimum. */
  readonly gap: Gap | null;
  readonly method: Method | Prover;
  /** For a table. */
  readonly target?: Figure;
}

export interface LimitUse {
  readonly rule: Phrase;
  /** Its place among the limits, as the rules have them. */
  readonly order: number;
  readonly place?: Place;
  /** Left out for must, never and needs, which simply hold. */
  readonly use?: {
    readonly sign: Sign;
    readonly used: number;
    readonly limit: number;
    readonly spare: number;
    readonly notation: Notation;
  };
  /** For a rule with too many groups to list. `use` is then that of the tightest. */
  readonly groups?: { readonly count: number; readonly full: number };
  /** Set if it is shown that the rule holds the total back: the best total without it. */
  readonly without?: number | Span;
}

/** A rule's limits, together. */
export interface Binding {
  readonly rule: Phrase;
  /** What the plan leaves of the tightest, and which that is if there are several. */
  readonly spare: Figure | null;
  readonly tightest?: string;
  /** The rule's value once it is eased, the best total then, and how much better that is. A total of null means no plan. */
  readonly eased?: {
    readonly to: Shown;
    readonly total: number | Span | null;
    readonly gain: number | Span | null;
  };
  /** The curve that moves it, as that question's `detail`. */
  readonly curve?: number;
}

/** The plan for a reader who does not have the data. */
export interface Statement {
  /** What is decided, as the start of a sentence. */
  readonly decision: Phrase;
  /** The names of what is chosen, if those are few. */
  readonly names?: readonly string[];
  readonly plan: Listing;
  /** For a programme: each figure that is spent over the periods. */
  readonly periods: readonly Panel[];
  /** The rules that set no limit, such as a delay or a fixed charge. */
  readonly terms: readonly Phrase[];
}

/** A decision that the planner has made for the solver. */
export interface Forced {
  readonly name: string;
  readonly text: string;
  /** How much better the best total would be without it. Null if that was not worked out. */
  readonly cost: number | Span | null;
  /** How to release it: a list's rule is at this row of the rules, and a table has this layout without it. */
  readonly row?: number;
  readonly layout?: string;
}

export interface Picked {
  readonly name: string;
  readonly where: readonly { readonly heading: SpillCell; readonly value: SpillCell }[];
  /** Whether it can be taken more than once, so that forcing it in asks for one copy and not for all. */
  readonly hasCopies: boolean;
}

/** Today's plan, or the one that ranking gives, against the best. */
export interface Comparison {
  /** The headings that could mark today's plan, and the one that does: "" for ranking, and null for a range. */
  readonly columns: readonly string[];
  readonly heading: string | null;
  /** For a list: how to give today's plan, as an instruction. */
  readonly marking?: string;
  readonly total: number;
  /** By how much the best plan is better. It can be negative only if rules are broken, or the plan is not proven. */
  readonly gain: number;
  readonly broken: readonly Phrase[];
  readonly add: readonly string[];
  readonly drop: readonly string[];
  /** What it uses of each rule's first limit, in the order of a curve's `detail`. */
  readonly used: readonly number[];
}

export interface Alternatives {
  readonly plans: readonly Alternative[];
  /** Whether there is no further plan. */
  readonly complete: boolean;
}

export interface Alternative {
  readonly total: number | Span;
  /** How much worse than the best. Null if its place is not proven. */
  readonly worse: number | null;
  /** Whether it is as good as the best in every goal. */
  readonly ties: boolean;
  /** How it differs from the best, a sentence for each difference. */
  readonly changes: readonly string[];
}

export interface Curve {
  /** What is moved, and what follows it. */
  readonly across: string;
  readonly up: string;
  readonly notations: readonly [Notation, Notation];
  /** Ascending. A total of null means that there is no plan. */
  readonly points: readonly (readonly [number, number | Span | null])[];
  /** The call's own value, which is among the points. */
  readonly at: number | null;
  /** The rules that could be moved instead, by their values of `detail`. */
  readonly choices: readonly { readonly detail: number; readonly rule: Phrase }[];
  readonly detail?: number;
}

/** The points to draw. Where the best total is not proven, that of the plan found stands for it. */
export function pointsFound({ points, at }: Curve, answer?: Answer): [value: number, total: number][] {
  return points.flatMap(([value, total]): [number, number][] => {
    if (typeof total === "number") return [[value, total]];
    const found = !answer ? null : value === at ? answer.total : answer.isGain ? total?.from : total?.to;
    return typeof found === "number" ? [[value, found]] : [];
  });
}

export interface Working {
  /** "tree" stands where the search's steps belong. */
  readonly panels: readonly (Panel | "tree")[];
  readonly tree?: Tree;
  readonly pool?: Pool;
  readonly notations: { readonly total: Notation; readonly amount: Notation };
}

/** A table of levels before it has a target. */
export interface Preview extends Reading {
  readonly count: number;
  /** The first enterprises as they were read. */
  readonly sample: Listing;
  readonly reachable: Phrase;
  readonly totalNotation: Notation;
  readonly amountNotation: Notation;
  readonly hasAmounts: boolean;
  /** Whether the cells themselves say that they are levels, and not the columns of a list. */
  readonly isEvident: boolean;
}
