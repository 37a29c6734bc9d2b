// The tree and the steps, cut to a few pages.
import { METHODS } from "../display/sentences.js";
import { initialFolds, outlineOf, SMALL_TREE } from "../display/tree-family.js";
import { aboutTheOutline, statusInWords, TreeWords } from "../display/tree-words.js";
import type { Writer } from "../display/writer.js";
import { planInWords } from "../formulas/working/tree.js";
import type { Answer, Panel, Shown } from "../insight/shapes.js";
import type { Findings } from "./findings.js";
import { heading, notes, type Section, sectionsOf } from "./parts.js";

const SHEET = "Report steps";
const [MOST_BRANCHES, MOST_ROWS, MOST_FIGURES, MOST_PANELS] = [36, 16, 6, 5];

/** The first section has the tree. Below a small one, the page is left free for its picture. */
export function working(
  answer: Answer,
  { steps, traced }: NonNullable<Findings["working"]>,
  writer: Writer,
): Section[] {
  const intro = [heading("How the answer was found"), { text: METHODS[answer.method].join(". ") }];
  const tree: Section =
    traced instanceof Error
      ? { sheet: "Report tree", parts: [...intro, ...notes(`The tree could not be worked out. ${traced.message}`)] }
      : outlineIn(new TreeWords(traced, writer), intro);
  if (steps instanceof Error)
    return [
      tree,
      { sheet: SHEET, parts: [heading("The steps"), ...notes(`They could not be worked out. ${steps.message}`)] },
    ];
  const all = steps.panels
    .map((panel) => (panel === "tree" ? searchOf(new TreeWords(steps, writer)) : panel))
    .filter(({ rows }) => rows.length > 0);
  // The last steps arrive at the plan.
  const panels = all.length > MOST_PANELS ? [...all.slice(0, MOST_PANELS - 2), ...all.slice(-2)] : all;
  const skipped = notes(
    all.length > panels.length &&
      `${writer.counted(all.length - panels.length, "table")} of the same kind came between.`,
  );
  const sections = panels.flatMap((panel) => sectionsOf(SHEET, cutShort(panel, writer)));
  if (skipped.length > 0) sections.splice(-2, 0, { sheet: SHEET, parts: skipped });
  return [tree, ...sections];
}

function outlineIn(words: TreeWords, intro: Section["parts"]): Section {
  const { tree, family, writer } = words;
  const folded = initialFolds(tree, family);
  const all = outlineOf(family, (id) => !folded.has(id));
  const lines = all.slice(0, MOST_BRANCHES);
  const rows = lines.map(({ id, isSide }): Shown[] => [
    `${isSide ? "Or: " : ""}${words.condition(id)}`,
    boundOf(words, id),
    folded.has(id) ? words.outcome(id) : fateOf(words, id),
  ]);
  const table = {
    heading: ["Branch", "At best", "Outcome"],
    rows,
    notations: [],
    marks: bestOf(
      words,
      lines.map(({ id }) => id),
    ),
  };
  const cut =
    all.length > lines.length && `These are the first ${MOST_BRANCHES} of its ${writer.write(all.length)} lines.`;
  return {
    sheet: "Report tree",
    parts: [...intro, ...notes(aboutTheOutline(tree), cut), { table, indents: lines.map(({ indent }) => indent) }],
    isAlone: tree.nodes.length > 1 && tree.nodes.length <= SMALL_TREE,
  };
}

function searchOf(words: TreeWords): Panel {
  const { order, nodes } = words.tree;
  return {
    title: "The search, step by step",
    note: "No plan within a branch can beat its figure.",
    heading: ["Step", "At best", "Outcome"],
    rows: order.map((id) => [
      `${words.step(id)}. ${words.condition(id)}${id > 0 ? ` (within ${words.step(nodes[id].parent)})` : ""}`,
      boundOf(words, id),
      fateOf(words, id),
    ]),
    notations: [],
    marks: bestOf(words, order),
  };
}

function cutShort(panel: Panel, writer: Writer): Panel {
  const { heading: whole, rows, marks = [] } = panel;
  const part = (cells: readonly Shown[]): Shown[] => cells.slice(0, 1 + MOST_FIGURES);
  const parts = [
    rows.length > MOST_ROWS && `${MOST_ROWS} of its ${writer.write(rows.length)} rows`,
    whole.length > 1 + MOST_FIGURES && `${MOST_FIGURES} of its ${writer.write(whole.length - 1)} columns`,
  ].filter(Boolean);
  return {
    ...panel,
    heading: part(whole),
    rows: rows.slice(0, MOST_ROWS).map(part),
    marks: marks.filter(([r, c]) => r < MOST_ROWS && c <= MOST_FIGURES),
    cut: parts.length > 0 ? `These are the first ${parts.join(" and ")}.` : panel.cut,
  };
}

function bestOf({ tree }: TreeWords, ids: readonly number[]): [number, number][] {
  return ids.flatMap((id, r) => (tree.nodes[id].best ? [1, 2].map((c): [number, number] => [r, c]) : []));
}

function boundOf({ tree, notations }: TreeWords, id: number): Shown {
  const { bound } = tree.nodes[id];
  return bound === null ? "" : { value: bound, notation: { ...notations.total, rough: true } };
}

function fateOf({ tree }: TreeWords, id: number): string {
  const { status, best } = tree.nodes[id];
  return best && status !== "optimal" ? `holds ${planInWords(tree)}` : statusInWords(status);
}
