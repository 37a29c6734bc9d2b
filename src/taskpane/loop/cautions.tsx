// What the sheet shows and the formula cannot see: data that it leaves out, and rules that an edit could take away.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Area, formatArea, shareRows } from "../../cells/address.js";
import { asRange } from "../../cells/cells.js";
import { quote } from "../../cells/errors.js";
import { argumentOf } from "../../excel/read/formula-text.js";
import { repoint } from "../../excel/write/cells.js";
import { moveRules } from "../../excel/write/rules.js";
import { isHeadingOf } from "../../form/adjoining.js";
import { type Draft, readableDrafts } from "../../form/draft.js";
import { blanksFor } from "../../form/seen.js";
import { isSameValue, surveyFor } from "../../form/survey.js";
import { usePane, useWriter } from "../context.js";
import type { Subject } from "../follower.js";
import { Notice } from "../parts/notice.js";
import type { Outcome } from "../task.js";
import { Writer } from "../../display/writer.js";
import { changeRules, isAddress, widen } from "./actions.js";

/** "2 rows and 1 column", or null if nothing is left out. */
function leftOut({ around }: Subject, writer: Writer): string | null {
  const { rows = 0, columns = 0 } = around?.outside ?? {};
  const parts = [rows && writer.counted(rows, "row"), columns && writer.counted(columns, "column")];
  return parts.filter(Boolean).join(" and ") || null;
}

/** In a few words, why a proof about the formula's cells may not be one about the planner's data. */
export function caveatOn(subject: Subject, writer: Writer): string | null {
  const outside = leftOut(subject, writer);
  const rules = subject.around?.rulesBelow;
  if (subject.isStale) return "Not up to date";
  if (hasWhereOutside(subject)) return "Part of a rule left out";
  if (rules) return `${writer.counted(rules, "rule")} left out`;
  return outside ? `${outside} left out` : unsaidBlanks(subject).length > 0 ? "Merged cells not settled" : null;
}

export function Cautions({ subject }: { readonly subject: Subject }): JSX.Element {
  const { task } = usePane();
  const writer = useWriter();
  const { areas, around, written } = subject;
  const argument = areas.options ? "options" : "losses";
  const [data, outside] = [areas[argument], around?.outside];
  const blanks = useMemo(() => unsaidBlanks(subject), [subject]);

  const include = async (): Promise<void> => {
    const { amounts } = areas;
    const grown = (area: Area): Area => ({
      ...area,
      rows: area.rows + outside!.rows,
      columns: area.columns + outside!.columns,
    });
    await widen(subject, argument, outside!.area);
    if (amounts && isAddress(subject, "amounts")) await repoint(amounts, grown(amounts));
  };
  const move = async (): Promise<Outcome> => {
    const { sheet } = await moveRules(areas.rules!);
    return { tone: "good", text: `The rules are now on the sheet "${sheet}", and the formulas use them there.` };
  };
  const includeRules = async (): Promise<void> =>
    widen(subject, "rules", { ...areas.rules!, rows: areas.rules!.rows + around!.rulesBelow });
  const canWiden = isAddress(subject, argument);
  return (
    <>
      {outside && (
        <Notice tone="warn" action={canWiden ? ["Include them", () => task.start(include)] : undefined}>
          The data seems to go on to {formatArea(outside.area, data!.sheet)}, so the formula leaves out{" "}
          {leftOut(subject, writer)}. {!canWiden && `Extend ${argumentOf(written, argument)} to take them in.`}
        </Notice>
      )}
      {Boolean(around?.rulesBelow) && (
        <Notice tone="warn" action={["Include the rules", () => task.start(includeRules)]}>
          The rules go on below {formatArea(areas.rules!)}, and the formula leaves those out.
        </Notice>
      )}
      {hasWhereOutside(subject) && (
        <Notice tone="warn">
          A rule goes on to the right of {formatArea(areas.rules!)}, where the formula does not read it. Insert two
          columns within the rules.
        </Notice>
      )}
      {blanks.map((draft) => (
        <Notice
          key={draft.what}
          tone="warn"
          action={[
            "Repeat the cell above",
            () => task.start(() => changeRules(subject, (drafts) => [...drafts, { ...draft, value: "above" }])),
          ]}
        >
          {quote(draft.what!)} has merged cells, and a rule sees a value only in the first row of each.
        </Notice>
      ))}
      {areas.options && areas.rules && shareRows(areas.options, areas.rules) && (
        <Notice isAdvice tone="warn" action={["Move the rules", () => task.start(move)]}>
          The rules share rows with the list, so deleting a row could delete a rule. They can move to a new sheet.
        </Notice>
      )}
      {around?.hasHiddenRows && <p class="quiet">Rows that are hidden or filtered out count too.</p>}
    </>
  );
}

/** The blanks rules that are missing for merged cells in the columns by which rules pick rows. */
function unsaidBlanks({ areas, around, call }: Subject): Draft[] {
  const drafts = areas.options && around?.merged.length ? readableDrafts(asRange(call.rules)) : undefined;
  if (!drafts) return [];
  const picking = drafts.flatMap(({ where }) => where.map(({ heading }) => heading));
  const said = drafts.flatMap(({ kind, what }) => (kind === "blanks" ? what : []));
  return blanksFor(surveyFor(asRange(call.options), asRange(call.rules)), areas.options!, around!.merged).filter(
    ({ what }) => picking.some((each) => isSameValue(each, what)) && !said.some((each) => isSameValue(each, what)),
  );
}

function hasWhereOutside({ around, call }: Subject): boolean {
  return Boolean(around?.afterRules.some((cell) => isHeadingOf(asRange(call.options), asRange(call.rules), cell)));
}
