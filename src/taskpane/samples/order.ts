import { listSample } from "./list-sample.js";

const DELIVERY = { Ashby: 85, Brightwell: 140, Corran: 60, Dunmore: 190, Elmstead: 45 };
const LONGEST = "Nitrile examination gloves, box of 200";

/** The names and prices are invented. A blank is an item that the supplier does not stock. */
export const ORDER = listSample(
  "Order",
  "The cheapest order from at most three suppliers, with their delivery charges",
  [
    ["Item", "Quantity", ...Object.keys(DELIVERY)],
    [LONGEST, 120, 11.4, 10.85, 12.1, 10.2, ""],
    ["Surgical masks, box of 50", 80, 4.95, 5.3, 4.6, "", 5.15],
    ["Hand sanitiser, 5 litres", 24, 18.5, 16.9, "", 17.25, 19.8],
    ["Sterile gauze swabs, pack of 100", 60, 6.2, "", 5.75, 6.05, 5.4],
    ["Syringes, 5 ml, box of 100", 45, 9.8, 8.95, 9.4, 8.6, ""],
    ["Sharps containers, 7 litres", 36, "", 4.4, 3.85, 4.7, 4.1],
    ["Couch roll, case of 12", 30, 27.5, 29.9, 26.8, "", 24.95],
    ["Disinfectant wipes, tub of 200", 90, 5.6, 5.15, 6.1, 4.9, 5.85],
    ["Blood pressure cuffs, adult", 12, 21.75, "", 24.5, 19.9, ""],
    ["Thermometer probe covers, box of 200", 25, 13.2, 12.4, "", "", 11.65],
    ["Crepe bandages, pack of 12", 40, 7.35, 7.9, 6.8, 7.1, 7.55],
    ["Adhesive dressings, box of 50", 55, "", 8.25, 9.1, 7.7, 8.6],
    ["Disposable aprons, roll of 200", 48, 6.95, 6.4, 7.25, "", 6.1],
    ["Specimen pots, case of 500", 6, 58, 54.5, "", 51.75, 61.2],
  ],
  [
    ["Price", "min"],
    ["Price", "across", "Ashby to Elmstead", "Supplier"],
    ["Choose", "times", "Quantity"],
    ["Choose", "=", "Quantity", "Item"],
    ...Object.entries(DELIVERY).map(([supplier, charge]) => ["Price", "adds once", charge, "Supplier", supplier]),
    ["Suppliers used", "adds once", 1, "Supplier"],
    ["Suppliers used", "<=", 3],
  ],
  [LONGEST, 120, "Brightwell", 10.85, 120, "Suppliers used"],
);
