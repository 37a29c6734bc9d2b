import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Area, contains, formatArea } from "../../cells/address.js";
import { asRange } from "../../cells/cells.js";
import { areasIn } from "../../excel/read/formula-text.js";
import { readCells } from "../../excel/read/selection.js";
import { withCaps } from "../../form/caps.js";
import { type Draft, readableDrafts, rulesIn } from "../../form/draft.js";
import { shapeOf } from "../../form/shape/index.js";
import { surveyFor } from "../../form/survey.js";
import { useWriter } from "../context.js";
import type { Subject } from "../follower.js";
import { useLoaded } from "../jobs.js";
import { changeRules, requireSameRules, RULES_NOT_IN_CELLS } from "../loop/actions.js";
import { caveatOn } from "../loop/cautions.js";
import { Notice } from "../parts/notice.js";
import { RulesForm } from "./rules-form.js";

/** More rules than this are easier to work on in the sheet. */
const MOST_RULES = 100;

/** The last changes that were not written, which outlive a look at another tab or cell. */
let unsaved: { readonly key: string; readonly address: string; readonly drafts: readonly Draft[] } | undefined;

interface EditProps {
  readonly subject: Subject;
  readonly onUnsaved: (isUnsaved: boolean) => void;
}

/** The form on the rules of a CHOOSE formula. */
export function EditRules({ subject, onUnsaved }: EditProps): JSX.Element | null {
  const area = subject.areas.rules;
  const cells = asRange(subject.call.rules);
  const formulas = useLoaded(
    () => (area ? readCells({ ...area, rows: cells.length, columns: cells[0].length }, "formulas") : null),
    [subject],
  );
  const written = useMemo(() => formulas.value && readableDrafts(cells, formulas.value), [cells, formulas.value]);
  if (!area) return <p>{RULES_NOT_IN_CELLS}</p>;
  if (!written) return null;
  if (written.length > MOST_RULES)
    return <p>There are too many rules for this form. Change them in {formatArea(area)}.</p>;
  const key = JSON.stringify([area, written]);
  return <Editor key={key} id={key} rules={written} {...{ subject, area, onUnsaved }} />;
}

interface EditorProps extends EditProps {
  readonly id: string;
  readonly area: Area;
  readonly rules: readonly Draft[];
}

function Editor({ id, subject, area, rules, onUnsaved }: EditorProps): JSX.Element {
  const writer = useWriter();
  const { options, origins } = subject.call;
  const list = useMemo(() => surveyFor(asRange(options), asRange(subject.call.rules)), [options]);
  const shape = useMemo(() => shapeOf(list), [list]);
  const [written] = useState(() => withCaps(rules, shape.periods));
  const address = formatArea(area);
  const [wasOvertaken] = useState(unsaved?.address === address && unsaved.key !== id);
  const [drafts, setDrafts] = useState(unsaved?.key === id ? unsaved.drafts : written);
  const isSaving = useRef(false);
  const call = useMemo(() => ({ options, origins: { options: origins?.options } }), [options]);
  const isChanged = JSON.stringify(drafts) !== JSON.stringify(written);
  unsaved = isChanged && !isSaving.current ? { key: id, address, drafts } : undefined;
  const dependent = drafts.findIndex(({ formula = "" }) =>
    areasIn(formula, area.sheet).some((used) => contains(area, used)),
  );

  useEffect(() => {
    onUnsaved(isChanged);
    return () => onUnsaved(false);
  }, [isChanged]);

  const save = async (): Promise<void> => {
    [isSaving.current, unsaved] = [true, undefined];
    await changeRules(subject, (_, range) => {
      requireSameRules(subject, range);
      return drafts.flatMap(rulesIn);
    }).catch((error: unknown) => {
      isSaving.current = false;
      throw error;
    });
  };
  return (
    <section aria-label="Rules" class="form">
      <p class="quiet">The rules in {address}. Try a change here; the sheet changes only when you save.</p>
      {wasOvertaken && !isChanged && (
        <Notice tone="warn">The rules changed in the sheet, so your unsaved changes were dropped.</Notice>
      )}
      {isChanged && dependent >= 0 && (
        <Notice tone="warn">
          Rule {dependent + 1} is calculated from another rule, so the new total shows once you save.
        </Notice>
      )}
      <RulesForm
        {...{ list, shape, drafts }}
        call={isChanged && dependent < 0 ? call : null}
        areas={{ options: subject.areas.options }}
        onChange={setDrafts}
        caveat={caveatOn(subject, writer)}
        save={isChanged ? ["Save the rules", save] : undefined}
        undo={isChanged ? (): void => setDrafts(written) : undefined}
      />
    </section>
  );
}
