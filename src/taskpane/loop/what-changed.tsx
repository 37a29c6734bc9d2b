// How the plan differs from the one before the last edit, wherever that edit was made.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { cellIn, formatArea } from "../../cells/address.js";
import type { Answer, Listing } from "../../insight/shapes.js";
import { BoundedCache } from "../../worker/cache.js";
import { useWriter, type ViewProps } from "../context.js";
import type { Subject } from "../follower.js";
import { useJob } from "../jobs.js";
import { Changes } from "../views/alternatives.js";

interface Snapshot {
  /** The cells that it was worked out from. */
  readonly inputs: string;
  readonly answer: Answer;
  readonly chosen: readonly string[];
}

const MOST_REMEMBERED = 20;

/** The two latest plans of each set of rules, or of each table's formula. They outlive a look at other cells. */
const history = new BoundedCache<readonly Snapshot[]>(MOST_REMEMBERED);

interface ChangedProps extends ViewProps {
  readonly subject: Subject;
  /** Whether `answer` is still that of an earlier call. */
  readonly isStale: boolean;
}

export function WhatChanged({ subject: { areas, cell }, call, answer, isStale }: ChangedProps): JSX.Element | null {
  const writer = useWriter();
  const plan = useJob("plan", isStale ? null : call);
  const inputs = useMemo(() => JSON.stringify({ ...call, origins: undefined }), [call]);
  const key = formatArea(cellIn(areas.rules ?? cell, 0, 0));
  const known = history.get(key) ?? [];
  if (!isStale && !plan.pending && plan.value && known[0]?.inputs !== inputs)
    history.set(key, [{ inputs, answer, chosen: chosenIn(plan.value) }, ...known.slice(0, 1)], 1);
  const [now, before] = history.get(key) ?? [];
  if (!before) return null;

  const difference = Number((now.answer.total - before.answer.total).toFixed(Math.max(6, answer.notation.decimals)));
  const [came, went] = [without(now.chosen, before.chosen), without(before.chosen, now.chosen)];
  const [total, was] = [now, before].map((each) => writer.write(each.answer.total, each.answer.notation));
  const movement =
    now.answer.label !== before.answer.label
      ? `The goal has changed. ${before.answer.label} was ${was}.`
      : difference === 0
        ? `${answer.label} is still ${total}.`
        : `${answer.label} is ${difference > 0 ? "up" : "down"} by ${writer.write(Math.abs(difference), answer.notation)}, from ${was}.`;
  return (
    <section aria-label="What changed" class="changed" aria-busy={now.inputs !== inputs}>
      <h2>What changed</h2>
      <p>
        {movement} {came.length + went.length === 0 && "The plan is the same."}
      </p>
      <Changes changes={[...came.map((name) => `In: ${name}`), ...went.map((name) => `Out: ${name}`)]} />
    </section>
  );
}

/** The row that tells twins apart changes with a sort, which is no change of plan. */
function chosenIn({ rows, holds, options }: Listing): string[] {
  return rows.slice(0, options?.indexes.length).map(([name, level], r) => {
    if (holds) return `${String(name)} at ${String(level)}`;
    return `${options?.copies ? `${options.copies[r]} × ` : ""}${String(name).replace(/ \(row \d+\)$/, "")}`;
  });
}

function without(names: readonly string[], others: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const name of others) left.set(name, (left.get(name) ?? 0) + 1);
  return names.filter((name) => left.set(name, (left.get(name) ?? 0) - 1).get(name)! < 0);
}
