import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Area, formatArea, overlap } from "../../cells/address.js";
import { asRange } from "../../cells/cells.js";
import { explainFailure } from "../../excel/failures.js";
import { readLongerArea, readSelectedArea } from "../../excel/read/selection.js";
import { isEvidentList } from "../../form/shape/index.js";
import { usePane } from "../context.js";
import { useJob } from "../jobs.js";
import { Choice, type Option, RangeField } from "../parts/fields.js";
import { Notice, Working } from "../parts/notice.js";
import { NewList } from "./new-list.js";
import { TableForm } from "./table-form.js";
import { type SetupProps, useRanges } from "./use-ranges.js";

type Kind = "list" | "table";

interface Source {
  readonly area: Area;
  /** The area with the rows beyond an empty row, if those hold figures. */
  readonly longer: Area | null;
  /** Once the planner has chosen it or begun on it, it no longer follows the selection. */
  readonly pinned: boolean;
  readonly kind?: Kind;
}

const KINDS: readonly Option<Kind>[] = [
  ["list", "A list, with a row for each option"],
  ["table", "A table of enterprises and levels"],
];
/** More cells than this are read only when the planner asks. */
const MOST_CELLS_UNASKED = 300_000;

/** Finds the planner's data from the selection, and offers the form that suits it. */
export function Setup({ isShown, onInserted }: SetupProps): JSX.Element {
  const { active, edition, task } = usePane();
  const [source, setSource] = useState<Source | null>(null);
  const { area, longer, pinned } = source ?? {};
  /** A change that comes late must not bring back a range that the planner has left. */
  const change = (changes: Partial<Source>): void =>
    setSource((now) => (now && now.area === area ? { ...now, ...changes } : now));

  useEffect(() => {
    let isCurrent = true;
    const find = async (): Promise<void> => {
      const found = await readSelectedArea();
      const isNew = !area || formatArea(found) !== formatArea(area);
      if (!isNew || found.rows < 3 || found.columns < 2 || found.rows * found.columns > MOST_CELLS_UNASKED) return;
      // A second block of a table's size is its amounts, which have a button of their own.
      const isNear = (side: "rows" | "columns"): boolean => Math.abs(found[side] - area![side]) <= 2;
      if (source?.kind === "table" && !overlap(found, area!) && isNear("rows") && isNear("columns")) return;
      const more = await readLongerArea(found);
      if (isCurrent) setSource((now) => (now?.pinned ? now : { area: found, longer: more, pinned: false }));
    };
    // What stands in the way is told when the planner presses the button.
    if (isShown && active && !pinned) find().catch(() => undefined);
    return () => void (isCurrent = false);
  }, [isShown, active]);

  // Rows may be added below the data while the form is being filled in.
  useEffect(() => {
    if (!isShown || !area || !pinned) return;
    readLongerArea(area).then(
      (more) => change({ longer: more }),
      () => undefined,
    );
  }, [isShown, edition]);

  const useSelection = (): void =>
    task.start(async () => {
      const found = await readSelectedArea();
      setSource({ area: found, longer: await readLongerArea(found), pinned: true });
    });
  const read = useRanges({ losses: area }, isShown && !source?.kind);
  const preview = useJob("preview", source?.kind || read.pending ? null : (read.value?.call ?? null));
  const isGuessed = Boolean(read.value) && !read.pending && !preview.pending;
  useEffect(() => {
    if (!source || source.kind || !isGuessed) return;
    const isTable = preview.value?.isEvident && !isEvidentList(asRange(read.value!.call.losses));
    change({ kind: isTable ? "table" : "list" });
  }, [source, isGuessed]);

  const Form = source?.kind === "table" ? TableForm : NewList;
  return (
    <div class="form">
      {!area && <p>To begin, select any cell of your list or table.</p>}
      <RangeField label="Your data" area={area} hint="none yet" onUse={useSelection} />
      {source && longer && (
        <Notice
          tone="warn"
          action={[
            `Use ${formatArea(longer, longer.sheet)}`,
            () => setSource({ area: longer, longer: null, pinned: true }),
          ]}
        >
          There are more figures in these columns, just outside this range. They are left out.
        </Notice>
      )}
      {source && !source.kind && <Working loaded={read} label="Reading the cells" />}
      {read.error && !read.pending && <Notice tone="bad">{explainFailure(read.error)}</Notice>}
      {source?.kind && (
        <>
          <Choice
            label="It is"
            options={KINDS}
            value={source.kind}
            onChoose={(kind) => change({ kind, pinned: true })}
          />
          <Form
            key={formatArea(source.area)}
            area={source.area}
            isShown={isShown}
            onTouch={() => pinned || change({ pinned: true })}
            onInserted={(cell) => {
              setSource(null);
              onInserted(cell);
            }}
          />
        </>
      )}
    </div>
  );
}
