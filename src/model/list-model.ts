import type { Source } from "../cells/errors.js";
import { badOption, byRow, type List } from "../list/list.js";
import { Selector } from "../list/pick/select.js";
import { badTerm, CHOOSE, type GoalRule, type LimitRule, ofKind, type Rule, summedBy } from "../list/rules/rule.js";
import { checkLimitCount, checkLinkedRows } from "../list/size.js";
import { additionsOf } from "../list/words/adds.js";
import { needsOf } from "../list/words/needs.js";
import { type Goal, LEFT, type Limit, type Program } from "../solver/limits/program.js";
import { ceilingsOf } from "./any.js";
import { withCarry } from "./carry.js";
import { Helpers } from "./helpers.js";
import { limitModel } from "./limits.js";
import { type Measure, measureOf, termsIn } from "./measure.js";
import { needsModel } from "./needs.js";
import { withoutNoise } from "./noise.js";
import type { RuleModel, Setting } from "./rule-model.js";
import { toleranceOf } from "./scale.js";
import { signed } from "./sums.js";
import { tiesOf } from "./ties.js";

/** A list and its rules as the solver's program, with what is needed to put answers back in the planner's terms. */
export interface ListModel {
  readonly list: List;
  readonly rulesSource: Source;
  /** Every rule, of whatever word. */
  readonly written: readonly Rule[];
  /** Its options are the list's, and then the helpers. A plan of it must be completed before it is shown. */
  readonly program: Program;
  /** The same plans, each with its helpers complete. */
  readonly exact: Program;
  readonly helpers: Helpers;
  /** In the order of the program's goals. */
  readonly goals: readonly GoalModel[];
  readonly rules: readonly RuleModel[];
  /** The program's limits that are no rule's, but follow from what the words mean. */
  readonly implied: readonly Limit[];
  /** The options whose most copies are assumed, since no limit bounds them. */
  readonly assumed: readonly number[];
  /** The values of <> that no row has. */
  readonly unmet: readonly string[];
  /** Each value that the list spells in several ways. */
  readonly spellings: readonly (readonly string[])[];
  /** The model with another value in a rule's cell. Its options are the same. */
  withValue(rule: LimitRule, change: { readonly value: number } | { readonly stretch: number }): ListModel;
}

export interface GoalModel {
  readonly rule: GoalRule;
  readonly measure: Measure;
  /** The options that count toward it. */
  readonly options: readonly number[];
}

/** More copies than this are first cut down to what the limits allow, so that the units can be finer. */
const MANY_COPIES = 1000;

/** What stays the same whatever the limits' values are. */
type Basis = Pick<Setting, "list" | "rulesSource" | "selector" | "helpers" | "ones">;

export function buildListModel(read: List, rules: readonly Rule[], rulesSource: Source): ListModel {
  const list = {
    ...read,
    figures: new Map([...read.figures].map(([column, figures]) => [column, withoutNoise(figures)])),
  };
  const selector = new Selector(list, rulesSource);
  let members = 0;
  const additions = ofKind(rules, "addition").flatMap((rule) => {
    const own = additionsOf(list, rule, selector, rulesSource);
    for (const { sets } of own) for (const { length } of sets) members += length;
    checkLimitCount(0, members, rule, rules, rulesSource);
    return own;
  });
  const helpers = new Helpers(list, additions, rulesSource);
  const ones = new Float64Array(list.rows.length + helpers.all.length).fill(1);
  const basis = { list, rulesSource, selector, helpers, ones };
  const most = list.most && ones.map((_, option) => list.most![option] ?? 1);
  const isOpen = most?.some((own) => own > MANY_COPIES);
  const usual = measured(basis, isOpen ? most!.map((own) => (own > MANY_COPIES ? 1 : own)) : most);

  const build = (written: readonly Rule[]): ListModel => {
    const first = modelOf({ ...basis, ...usual }, written);
    const ceilings = isOpen ? ceilingsOf(list, most!, first.program) : undefined;
    const withValue: ListModel["withValue"] = ({ what }, change) =>
      build(written.map((rule) => (rule.what.row === what.row ? { ...(rule as LimitRule), ...change } : rule)));
    const model = ceilings ? modelOf({ ...basis, ...measured(basis, ceilings.most) }, written) : first;
    return { ...model, assumed: ceilings?.assumed ?? [], withValue };
  };
  return build(rules);
}

function modelOf(given: Omit<Setting, "admit">, written: readonly Rule[]): Omit<ListModel, "assumed" | "withValue"> {
  const { list, rulesSource, selector, helpers, ones, most, measureFor } = given;
  const size = { limits: 0, terms: 0, linked: 0, pairs: 0 };
  const setting: Setting = {
    ...given,
    admit: (rule, limits, terms) =>
      checkLimitCount((size.limits += limits), (size.terms += terms), rule, written, rulesSource),
  };
  const goals: GoalModel[] = [];
  // How a need is best said depends on how many there are in all.
  const builders: (() => RuleModel)[] = [];
  for (const rule of written) {
    if (rule.kind !== "goal" && rule.kind !== "limit" && rule.kind !== "needs") continue;
    const groups = selector.isSpareCap(rule, written) ? [[]] : selector.groups(rule.where);
    if (rule.kind === "goal") {
      goals.push({ rule, measure: measureFor(rule.what), options: helpers.within(groups, rule, summedBy(rule))[0] });
    } else if (rule.kind === "limit") {
      const model = limitModel(setting, rule, groups);
      builders.push(() => model);
    } else {
      const needs = needsOf(list, rule, groups, selector);
      for (const { needing, needed } of needs) {
        size.linked += needing.length + needed.length;
        size.pairs += needing.length * needed.length;
      }
      checkLinkedRows(size.linked, rule, rulesSource);
      const terms = rule.where.length > 0 ? groups.reduce((sum, { length }) => sum + length, 0) : 0;
      setting.admit(rule, rule.heading ? groups.length : needs.length, terms);
      builders.push(() => needsModel(setting, rule, needs, size.pairs));
    }
  }
  const rules = ofKind(written, "carry").reduce(
    (models, rule) => withCarry(setting, rule, models),
    builders.map((build) => build()),
  );

  const [costs, limits] = [goals.map(goalOf), [] as Limit[]];
  for (const rule of rules) for (const limit of rule.limits) limits.push(limit);
  const ties = tiesOf(setting, costs, limits);
  const delays = list.variants?.word === "delay" ? byRow(list, [...list.rows.keys()]) : [];
  const implied = delays
    .filter(({ length }) => length > 1)
    .map((options): Limit => ({ options, use: ones, low: -Infinity, high: 1 }))
    .concat(ties.needed);
  const settled = new Uint8Array(ones.length);
  for (const option of list.ruledOut) settled[option] = LEFT;
  most?.forEach((own, option) => own === 0 && (settled[option] = LEFT));
  const program = {
    ...{ count: ones.length, goals: costs, settled },
    limits: implied.length > 0 ? implied.concat(limits) : limits,
    most: most?.some((own) => own > 1) ? most : undefined,
  };
  const exact = ties.spare.length > 0 ? { ...program, limits: program.limits.concat(ties.spare) } : program;
  return {
    list,
    rulesSource,
    written,
    program,
    exact,
    helpers,
    goals,
    rules,
    implied,
    ...selector.remarks(),
  };
}

function goalOf({ rule, measure, options }: GoalModel): Goal {
  const cost = new Float64Array(measure.units.length);
  for (const option of options) cost[option] = signed(rule, measure.units[option]);
  return {
    cost,
    tolerance: toleranceOf(measure.scale, termsIn(measure, options)),
    within: rule.within / 100 || undefined,
  };
}

/** Measures each column once, in units that leave room for the sum of so many copies. */
function measured(
  { list, helpers, ones, rulesSource }: Basis,
  most?: Float64Array,
): Pick<Setting, "most" | "measureFor"> {
  const measures = new Map<number | undefined, Measure>();
  const measure = (column: number | undefined): Measure => {
    const counts = helpers.all.length > 0 ? ones.map((_, option) => Number(option < list.rows.length)) : ones;
    const figures = column === undefined ? counts : helpers.figuresIn(column);
    const own = measureOf(figures, most);
    if (!("small" in own)) return own;
    const describe = (at: string): string =>
      `${figures[own.large]} at ${at} is too large to be added exactly to ${figures[own.small]}${most ? ", as often as it may be taken" : ""}: that takes more than 15 digits. Use n/a for a row that is ruled out, or round the small figures.`;
    const added = helpers.additions.find(({ option }) => option === own.large);
    throw added
      ? badTerm(rulesSource, added.rule.written, describe)
      : badOption(list, own.large, column ?? 0, describe);
  };
  return {
    most,
    measureFor({ key }) {
      const column = key === CHOOSE ? undefined : list.columns.get(key);
      if (!measures.has(column)) measures.set(column, measure(column));
      return measures.get(column)!;
    },
  };
}
