import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { AllocateError } from "../../cells/errors.js";
import type { Recovered } from "../../excel/read/recover.js";
import type { Call } from "../../formulas/call.js";
import { cellsOf, COUNT, type Draft, isFinished, rulesIn, withinInWords } from "../../form/draft.js";
import { makersIn, withMade, withRenamed } from "../../form/made.js";
import { offersFor, withOffer } from "../../form/offers.js";
import type { Shape } from "../../form/shape/index.js";
import type { Surveyed } from "../../form/survey.js";
import { usePane, useWriter } from "../context.js";
import { useJob, useSettled } from "../jobs.js";
import { Assumptions } from "../parts/assumptions.js";
import { Working } from "../parts/notice.js";
import { Standing } from "../parts/standing.js";
import type { Outcome } from "../task.js";
import { Diagnosis } from "../views/diagnosis.js";
import { AddRule, Noticed } from "./offers.js";
import { RuleCard } from "./rule-card.js";
import { BLANK_MEANINGS } from "./sentences.js";

interface RulesFormProps {
  readonly list: Surveyed;
  readonly shape: Shape;
  /** Whether to say what the list's shape suggests. */
  readonly isNew?: boolean;
  /** The list, to be solved under the rules as they change. Null solves nothing. */
  readonly call: Call | null;
  readonly areas: Recovered["areas"];
  readonly drafts: readonly Draft[];
  readonly onChange: (change: (drafts: readonly Draft[]) => readonly Draft[]) => void;
  readonly save?: readonly [label: string, work: () => Promise<Outcome | void>];
  readonly undo?: () => void;
  /** Why the total may not answer the whole question. */
  readonly caveat?: string | null;
}

const SETTLINGS = [
  ["skip", "It is a summary: leave it out"],
  ["keep", "It is an option"],
] as const;

/** A card for each rule, and the best total under those that are finished. */
export function RulesForm(props: RulesFormProps): JSX.Element {
  const { shape, isNew, call, areas, drafts, onChange, save, undo, caveat } = props;
  const list = useMemo(
    () => withMade(props.list, shape, drafts),
    [props.list, shape, JSON.stringify(makersIn(drafts))],
  );
  const offers = offersFor(list, drafts);
  const { task } = usePane();
  const writer = useWriter();
  const finished = drafts.filter(isFinished);
  const unfinished = drafts.length - finished.length;
  // A rule that is not finished is an empty row, so that the others keep their numbers.
  const rules = useSettled(
    drafts.flatMap((draft) => rulesIn(draft).map((rule) => (isFinished(draft) ? cellsOf(rule) : []))),
  );
  const hasGoal = finished.some(({ kind }) => kind === "goal");
  const isAsked = call !== null && hasGoal && rules.value.some(([, word]) => word === "min" || word === "max");
  const answer = useJob("answer", isAsked ? call : null, { rules: rules.value });
  const isStale = answer.pending || rules.isBehind;
  const error = isAsked && !answer.soFar ? answer.error : undefined;
  const { reason, place, doubtful } = error instanceof AllocateError ? error.details : {};
  const blank = reason === "blank" ? list.own.find(({ index }) => index === place!.column) : undefined;

  const cards = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLDivElement>(null);
  const firstAdded = useRef(-1);
  useEffect(() => {
    cards.current!.children[firstAdded.current]?.querySelector<HTMLElement>("select, input")?.focus();
    firstAdded.current = -1;
  }, [drafts.length]);
  const add = (...added: Draft[]): void => {
    firstAdded.current = drafts.length;
    onChange((now) => withOffer(now, added));
  };
  const edit = (index: number, changes: Partial<Draft>): void =>
    onChange((now) => now.map((draft, i) => (i === index ? { ...draft, ...changes } : draft)));
  const fix = (row: number, value: number | string): void => {
    const [index, own] = drafts.flatMap((draft, i) => rulesIn(draft).map((_, j) => [i, j]))[row];
    const caps = drafts[index].caps?.map((cap, j) => (j === own ? { ...cap, value } : cap));
    edit(index, caps ? { caps } : { value, cell: undefined, formula: undefined });
  };
  const remove = (index: number): void => {
    onChange((now) => now.filter((_, i) => i !== index));
    adder.current!.querySelector("button")!.focus();
  };
  const firstGoal = drafts.findIndex(({ kind }) => kind === "goal");
  const write = (work: () => Promise<Outcome | void>): void =>
    task.start(async () => {
      if (!isFinished(drafts[firstGoal])) throw new Error("Choose the goal first.");
      if (unfinished > 0)
        throw new Error(
          `Rule ${drafts.findIndex((draft) => !isFinished(draft)) + 1} is not finished. Fill it in, or remove it.`,
        );
      return work();
    });

  return (
    <>
      {isNew && <Noticed {...{ list, drafts, offers }} onAdd={add} />}
      <div ref={cards} class="stack">
        {drafts.map((draft, i) => (
          <RuleCard
            key={`${i} ${drafts.length}`}
            number={i + 1}
            {...{ list, draft }}
            onEdit={(changes) => edit(i, changes)}
            onRename={(old, name) => onChange((now) => withRenamed(list, now, old, name))}
            onRemove={i === firstGoal ? undefined : (): void => remove(i)}
          />
        ))}
      </div>
      <div ref={adder}>
        <AddRule offers={offers} onAdd={add} />
      </div>
      {error && (
        <div aria-busy={isStale}>
          <Diagnosis error={error} areas={areas} onFix={fix} />
          {doubtful && (
            <div role="group" aria-label="Which is right?" class="stack">
              {SETTLINGS.map(([kind, caption]) => (
                <button key={kind} onClick={() => add({ kind, what: COUNT, word: kind, value: "", where: doubtful })}>
                  {caption}
                </button>
              ))}
            </div>
          )}
          {blank && (
            <div role="group" aria-label={`What a blank under ${blank.text} means`} class="stack">
              {BLANK_MEANINGS.map(([value, caption]) => (
                <button
                  key={value}
                  onClick={() => add({ kind: "blanks", what: blank.heading, word: "blanks", value, where: [] })}
                >
                  A blank {caption}
                </button>
              ))}
            </div>
          )}
        </div>
      )}
      {save && (
        <div class="tally">
          {isAsked && <Working loaded={answer} label="Solving" />}
          {!hasGoal && <p class="quiet">Choose the goal, and the best total shows here.</p>}
          {error && (
            <p class="wrong">
              {reason === "no-plan" ? "No plan keeps these rules." : "The list cannot be solved as it is. See above."}
            </p>
          )}
          {isAsked && (
            <Standing
              solved={answer}
              isBehind={rules.isBehind}
              caveat={caveat}
              onEnough={({ place: { row }, percent }) => fix(row, withinInWords(percent))}
            />
          )}
          {hasGoal && unfinished > 0 && (
            <p class="wrong">{writer.counted(unfinished, "rule is", "rules are")} not finished, and not counted.</p>
          )}
          <div class="bar">
            <button class="primary" onClick={() => write(save[1])}>
              {save[0]}
            </button>
            {undo && <button onClick={undo}>Undo changes</button>}
          </div>
        </div>
      )}
      {isAsked && answer.value && answer.value.assumptions.length > 0 && <Assumptions {...answer.value} />}
    </>
  );
}
