import type { Block } from "../../report/sheet.js";
import type { Sample } from "./insert.js";

interface Example {
  readonly name: string;
  readonly about: string;
  /** The arguments of its ALLOCATE formula. The losses start at A1, and the amounts one empty row below them. */
  readonly args: string;
  readonly losses: readonly (readonly number[])[];
  readonly amounts?: readonly (readonly number[])[];
}

const NAMES = ["North", "South", "East", "West", "Harbour", "Hill"];
const CONVEX = [
  [0, 2, 6, 12],
  [0, 3, 7, 14],
  [0, 2, 6, 13],
];
const CONCAVE = [
  [0, 9, 14, 17],
  [0, 12, 17, 19],
  [0, 9, 16, 20],
  [0, 10, 17, 21],
  [0, 12, 19, 21],
  [0, 13, 19, 22],
];

const EXAMPLES: readonly Example[] = [
  {
    name: "General",
    about: "Any losses, with a branching tree",
    args: 'A1:E5, 6, "bnb"',
    losses: [
      [0, 1, 6, 8],
      [0, 5, 6, 8],
      [0, 2, 8, 9],
      [0, 5, 6, 9],
    ],
  },
  { name: "Convex", about: "Each level costs more than the last", args: 'A1:E4, 7, "convex"', losses: CONVEX },
  { name: "Concave", about: "Each level costs less than the last", args: 'A1:E7, 11, "concave"', losses: CONCAVE },
  {
    name: "Small concave",
    about: "The same, with three enterprises",
    args: 'A1:E4, 5, "concave"',
    losses: CONCAVE.slice(0, 3),
  },
  {
    name: "Mixed",
    about: "Convex and concave together",
    args: 'A1:E7, 12, "mixed"',
    losses: [...CONVEX, ...CONCAVE.slice(0, 3)],
  },
  {
    name: "Amounts",
    about: "Cut at least 4,000 tonnes",
    args: 'A1:E5, 4000, "bnb", ">=", "min", A7:E11',
    losses: [
      [0, 120, 310, 540],
      [0, 90, 260, 380],
      [0, 150, 240, 600],
      [0, 60, 200, 450],
    ],
    amounts: [
      [0, 600, 1100, 1700],
      [0, 400, 950, 1500],
      [0, 700, 1200, 1900],
      [0, 350, 800, 1400],
    ],
  },
];

export const TABLE_SAMPLES: readonly Sample[] = EXAMPLES.map(({ name, about, args, losses, amounts }) => {
  const block = (row: number, corner: string, values: Example["losses"]): Block => ({
    row,
    column: 0,
    rows: [
      [corner, ...values[0].map((_, level) => `Level ${level}`)],
      ...values.map((cells, k) => [NAMES[k], ...cells]),
    ],
  });
  const blocks = [
    block(0, "Enterprise", losses),
    ...(amounts ? [block(losses.length + 2, "Tonnes cut", amounts)] : []),
  ];
  const styles = [{ row: 0, column: 0, rows: 1, columns: 10, width: 72 }];
  return { name, about, blocks, styles, formula: `ALLOCATE(${args})`, formulaColumn: 6 };
});
