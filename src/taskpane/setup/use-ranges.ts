import { useRef } from "preact/hooks";
import { type Area, formatArea } from "../../cells/address.js";
import { readFormats } from "../../excel/read/formats.js";
import type { Progress } from "../../excel/ranges.js";
import { readArguments, type Recovered } from "../../excel/read/recover.js";
import { usePane } from "../context.js";
import { type Loaded, useLoaded } from "../jobs.js";
import { Writer } from "../../display/writer.js";

type Areas = Recovered["areas"];

export interface SetupProps {
  readonly isShown: boolean;
  readonly onInserted: (cell: Area) => void;
}

/** What a form tells the setup around it. */
export interface FormProps extends SetupProps {
  readonly area: Area;
  /** The planner has begun to fill it in. */
  readonly onTouch: () => void;
}

export interface Ranges extends Recovered {
  readonly writer: Writer;
}

/** Larger ranges are not read again after each edit. */
const MOST_CELLS_FOLLOWED = 300_000;

export function readAreas(areas: Areas, progress: Progress): Promise<Recovered> {
  const given = Object.entries(areas).filter(([, area]) => area);
  return readArguments(
    Object.fromEntries(given.map(([name, area]) => [name, formatArea(area)])),
    given[0][1],
    progress,
  );
}

/** The values and formats of some ranges, kept up with the planner's edits while `follows`. */
export function useRanges(areas: Areas, follows: boolean): Loaded<Ranges> {
  const { edition } = usePane();
  const given = Object.values(areas).filter(Boolean);
  const followed = useRef(edition);
  if (follows && given.every(({ rows, columns }) => rows * columns <= MOST_CELLS_FOLLOWED)) followed.current = edition;
  const last = useRef<{ text: string; ranges: Ranges } | null>(null);
  const read = async (progress: Progress): Promise<Ranges> => {
    const recovered = await readAreas(areas, progress);
    const formats = await readFormats(recovered);
    const text = JSON.stringify([recovered, formats]);
    if (last.current?.text !== text) last.current = { text, ranges: { ...recovered, writer: new Writer(formats) } };
    return last.current.ranges;
  };
  return useLoaded((progress) => (given.length > 0 ? read(progress) : null), [JSON.stringify(areas), followed.current]);
}
