import { seeded, times } from "./random.js";

/** Invented data of the size that planners have: dozens of rows, long names, and costs in millions. */

const PLACES = [
  "Northern Harbour",
  "Upper Valley",
  "Lakeside",
  "Old Town",
  "Eastern Estuary",
  "Black Moor",
  "Riverside",
  "Southern Plain",
];
const WORKS = [
  "Metallurgical Combine",
  "Petrochemical Refinery",
  "Cement and Lime Works",
  "Pulp and Paper Mill",
  "Thermal Power Station",
];
const PROJECTS = [
  "flood defence renewal",
  "primary school extension",
  "sewage treatment upgrade",
  "cycle bridge and approaches",
  "district heating mains",
];

export const plantName = (k) => `${PLACES[k % 8]} ${WORKS[k % 5]} No. ${1 + Math.floor(k / 8)}`;

/** What each of 40 plants loses at four levels, and the tonnes that it then cuts. */
export function plants(seed = 3) {
  const random = seeded(seed);
  const heading = ["Plant", "Do nothing", "Basic filters", "Full retrofit", "Closed cycle"];
  const rising = (least, most, unit) => {
    let sum = 0;
    return [0, ...times(3, () => (sum += random(least, most)) / unit)];
  };
  return {
    losses: [heading, ...times(40, (k) => [plantName(k), ...rising(20_000_000, 190_000_000, 100)])],
    tonnes: [heading, ...times(40, (k) => [plantName(k), ...rising(400, 4000, 1)])],
  };
}

export function projects(count, seed = 5) {
  const random = seeded(seed);
  const rows = times(count, (k) => {
    const cost = random(300, 9000) * 1000 + random(0, 99) * 10;
    const name = `${PLACES[k % 8]} ${PROJECTS[k % 5]}, phase ${1 + Math.floor(k / 40)}`;
    return [
      name,
      PLACES[random(0, 3)],
      cost,
      Math.round(cost * (1 + random(0, 60_000) / 100_000)) + random(0, 99) / 100,
      random(1, 12),
    ];
  });
  return [["Project", "District", "Capital cost", "Benefit over ten years", "Staff"], ...rows];
}
