import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Area, formatArea } from "../../cells/address.js";
import { asRange, type Range } from "../../cells/cells.js";
import { editRules } from "../../excel/beside.js";
import { withArgument } from "../../excel/formula-text.js";
import { readCells } from "../../excel/selection.js";
import { type Draft, draftsOf, editsBetween, headingsIn } from "../../formulas/setup/draft.js";
import { columnsOf, headerWith } from "../../formulas/setup/survey.js";
import type { Subject } from "../follower.js";
import { useLoaded } from "../jobs.js";
import type { Outcome } from "../task.js";
import { RulesForm } from "./rules-form.js";

/** More rules than this are easier to work on in the sheet. */
const MOST_RULES = 100;

/** The last changes that were not written, which outlive a look at another tab or cell. */
let unsaved: { readonly key: string; readonly drafts: readonly Draft[] } | undefined;

/** The form on the rules of a CHOOSE formula. */
export function EditRules({ subject }: { readonly subject: Subject }): JSX.Element | null {
  const area = subject.areas.rules;
  const cells = asRange(subject.call.rules);
  const formulas = useLoaded(
    () => (area ? readCells({ ...area, rows: cells.length, columns: cells[0].length }, "formulas") : null),
    [subject],
  );
  const written = useMemo(() => formulas.value && readable(cells, formulas.value), [cells, formulas.value]);
  if (!area)
    return (
      <p>
        These rules are written in the formula or calculated, so the pane cannot change them. Put them in cells of their
        own.
      </p>
    );
  if (!written) return null;
  if (written.length > MOST_RULES)
    return <p>There are too many rules for this form. Change them in {formatArea(area)}.</p>;
  const key = JSON.stringify([area, written]);
  return <Editor key={key} id={key} subject={subject} area={area} written={written} />;
}

/** Rules that cannot be read have no form. The formula's error says which cell to correct. */
function readable(cells: Range, formulas: Range): Draft[] | undefined {
  try {
    return draftsOf(cells, formulas);
  } catch {
    return undefined;
  }
}

interface EditorProps {
  readonly id: string;
  readonly subject: Subject;
  readonly area: Area;
  readonly written: readonly Draft[];
}

function Editor({ id, subject, area, written }: EditorProps): JSX.Element {
  const [drafts, setDrafts] = useState(unsaved?.key === id ? unsaved.drafts : written);
  unsaved = { key: id, drafts };
  const { options, origins, rules } = subject.call;
  const call = useMemo(() => ({ options, origins: { options: origins?.options } }), [options]);
  const list = useMemo(() => {
    const cells = asRange(options);
    const headerRow = headerWith(cells, headingsIn(written));
    return { cells, headerRow, columns: columnsOf(cells, headerRow) };
  }, [options]);
  const isChanged = JSON.stringify(drafts) !== JSON.stringify(written);

  const save = async (): Promise<Outcome | void> => {
    const widened = (range: Area): string =>
      withArgument(subject.formula, subject.written, "rules", formatArea(range, subject.cell.sheet));
    const grown = await editRules(area, editsBetween(written, drafts, asRange(rules)), subject, widened);
    if (!grown) return;
    const text = `The rules now fill ${formatArea(grown, area.sheet)}, and this formula uses them all. Change any other formula or name that uses ${formatArea(area, area.sheet)}.`;
    return { tone: "warn", text };
  };
  return (
    <section aria-label="Rules" class="form">
      <p class="quiet">The rules in {formatArea(area)}. Try a change here; the sheet changes only when you save.</p>
      <RulesForm
        {...{ list, drafts }}
        call={isChanged ? call : null}
        areas={{ options: subject.areas.options }}
        onChange={setDrafts}
        save={isChanged ? ["Save the rules", save] : undefined}
        undo={isChanged ? (): void => setDrafts(written) : undefined}
      />
    </section>
  );
}
