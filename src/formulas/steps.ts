import { methodOf, modelOf } from "./arguments.js";
import type { Call } from "./call.js";
import { pad, requireFit, type Spill } from "./spill.js";
import { workingOf } from "./working/index.js";

/** The sections one below another. One section alone needs no title. */
export function stepsSpill(call: Call): Spill {
  const method = methodOf(call);
  const { sections } = workingOf(modelOf(call), method);
  const rows = sections.flatMap(({ title, heading, rows, cut }, i): Spill => [
    ...(i > 0 ? [[]] : []),
    ...(sections.length > 1 ? [[title]] : []),
    [...heading],
    ...rows,
    ...(cut ? [[cut]] : []),
  ]);
  return requireFit(call, pad(rows), "See the steps in the Allocate pane, or use a smaller table.");
}
