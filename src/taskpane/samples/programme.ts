import { listSample } from "./list-sample.js";

const YEARS = [2027, 2028, 2029, 2030, 2031, 2032];
const [ROAD, SEWER, SUBSTATION, WALL] = [
  "Northern relief road",
  "Eastfield trunk sewer",
  "Harbour substation upgrade",
  "Riverside flood wall",
];

/** Invented: a name, what must be finished first, the years that it can wait, then its benefit and costs in millions. */
const PROJECTS: readonly (readonly [string, string, number, ...number[]])[] = [
  [ROAD, "", 2, 9.4, 6.2, 7.8],
  ["Northern bus depot and workshops", ROAD, 4, 12.6, 3.9, 4.4],
  ["Park and ride at Mill Lane", ROAD, 4, 5.1, 2.7],
  [SEWER, "", 2, 3.2, 4.6, 2.1],
  ["Eastfield housing, first 240 homes", SEWER, 3, 21.5, 5.5, 8.3, 3.6],
  ["Eastfield primary school", SEWER, 4, 8.8, 2.4, 5.2],
  [SUBSTATION, "", 3, 2.3, 3.4],
  ["Shore power for the ferry berths", SUBSTATION, 4, 7.9, 2.9, 1.8],
  [WALL, "", 1, 6.7, 3.8, 4.1, 1.2],
  ["Riverside market hall restoration", WALL, 4, 6.2, 1.6, 3.3],
  ["Central library and archive", "", 3, 7.4, 1.9, 5.6, 2.5],
  ["Westgate health centre", "", 2, 11.3, 4.2, 3.7],
  ["Leisure centre pool replacement", "", 3, 6.9, 2.2, 6.4, 1.4],
  ["District heating, hospital branch", "", 3, 13.1, 3.1, 4.9, 4.3],
  ["Street lighting renewal", "", 2, 4.8, 1.3, 1.3, 1.3],
  ["Station cycle bridge", "", 4, 3.6, 0.9, 3.5],
];

const inFull = (millions = 0): number => Math.round(millions * 1e6);

export const PROGRAMME = listSample(
  "Programme",
  "What to build and when, over six years, where some projects must follow others",
  [
    ["Project", "Comes after", "Can wait", "Net benefit", ...YEARS],
    ...PROJECTS.map(([name, first, wait, benefit, ...costs]) => [
      ...[name, first, wait, inFull(benefit)],
      ...YEARS.map((_, year) => inFull(costs[year])),
    ]),
  ],
  [
    ["Net benefit", "max"],
    ["2027 to 2032", "<=", 16_000_000],
    ["2027 to 2032", "delay", "Can wait"],
    ["Net benefit", "discount", 0.06],
    ["Project", "after", "Comes after"],
    ["2027 to 2032", "carries over"],
    ["Choose", "=", "all", "Project", WALL],
  ],
);
