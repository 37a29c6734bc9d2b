import type { Sample } from "./insert.js";
import { listSample } from "./list-sample.js";

/** The figures are invented. */
export const LIST_SAMPLES: readonly Sample[] = [
  listSample(
    "Abatement",
    "Cut 9,000 tonnes at least cost, one measure for each plant",
    [
      ["Plant", "Measure", "Region", "Cost", "Tonnes cut"],
      ["Harbour cement works", "Bag filters", "Coast", 420_000, 900],
      ["Harbour cement works", "Waste-heat recovery", "Coast", 1_850_000, 3_400],
      ["Harbour cement works", "New kiln", "Coast", 4_600_000, 6_100],
      ["Estuary refinery", "Flare gas recovery", "Coast", 960_000, 2_100],
      ["Estuary refinery", "Electric boilers", "Coast", 2_300_000, 3_900],
      ["Valley steel mill", "Furnace controls", "Inland", 310_000, 700],
      ["Valley steel mill", "Scrap preheating", "Inland", 1_400_000, 2_300],
      ["Upland paper mill", "Biomass boiler", "Inland", 1_750_000, 2_800],
      ["Upland paper mill", "Steam trap renewal", "Inland", 140_000, 350],
      ["Lakeside glassworks", "Oxygen firing", "Inland", 880_000, 1_250],
    ],
    [
      ["Cost", "min"],
      ["Tonnes cut", ">=", 9_000],
      ["Choose", "<=", 1, "Plant"],
      ["Tonnes cut", ">=", 3_000, "Region"],
    ],
  ),
  listSample(
    "Yearly budgets",
    "The most value within three budgets, with a must and a needs",
    [
      ["Project", "Net value", 2027, 2028, 2029],
      ["Access road", 400_000, 300_000, 200_000, 0],
      ["Bus depot", 1_950_000, 500_000, 400_000, 100_000],
      ["Primary school", 1_200_000, 0, 650_000, 550_000],
      ["Library", 550_000, 250_000, 0, 250_000],
      ["Health centre", 1_600_000, 450_000, 500_000, 200_000],
      ["Flood wall", 300_000, 200_000, 150_000, 150_000],
      ["Swimming pool", 700_000, 100_000, 350_000, 400_000],
      ["Cycle bridge", 850_000, 400_000, 300_000, 0],
      ["Street lighting", 480_000, 120_000, 120_000, 120_000],
      ["Recycling plant", 1_350_000, 150_000, 450_000, 600_000],
    ],
    [
      ["Net value", "max"],
      [2027, "<=", 1_800_000],
      [2028, "<=", 1_900_000],
      [2029, "<=", 1_200_000],
      ["Choose", "=", "all", "Project", "Flood wall"],
      ["Bus depot", "needs", "Access road", "Project"],
    ],
  ),
];
