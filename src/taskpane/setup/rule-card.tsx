import type { JSX } from "preact";
import { ratioNamed, runNamed } from "../../form/columns.js";
import { ADDS_ONCE, COUNT, type Draft } from "../../form/draft.js";
import type { FormList } from "../../form/made.js";
import { IconButton } from "../parts/icon-button.js";
import { Conditions } from "./conditions.js";
import { Addition, Carry, Delay, Discount, Grid, Times } from "./more-sentences.js";
import type { RuleProps } from "./rule-props.js";
import { Blanks, Goal, Limit, Needs } from "./sentences.js";

interface CardProps extends RuleProps {
  readonly number: number;
  /** The first goal cannot be removed. */
  readonly onRemove?: () => void;
}

type Card = readonly [title: string, sentence?: (props: RuleProps) => JSX.Element];

const CARDS: Record<Draft["kind"], Card> = {
  goal: ["Tie-break", Goal],
  limit: ["Limit", Limit],
  caps: ["Caps by group", Limit],
  must: ["Must choose"],
  never: ["Never choose"],
  needs: ["Needs", Needs],
  blanks: ["Blanks", Blanks],
  skip: ["Not options"],
  keep: ["Always options"],
  times: ["Several times", Times],
  across: ["Grid", Grid],
  delay: ["Late starts", Delay],
  discount: ["Discount", Discount],
  carry: ["Carry-over", Carry],
  addition: ["Added once", Addition],
};
const CROSS = "M4 4l8 8M12 4l-8 8";

function cardOf({ columns }: FormList, { kind, what, word, value, where }: Draft): Card {
  const ratio = kind === "limit" && ratioNamed(columns, what);
  if (ratio) return [ratio[1] === COUNT ? "Average" : "Ratio", Limit];
  if (kind === "caps" && word === ADDS_ONCE) return ["Charges by group", Addition];
  if (kind === "caps" && where.length === 0) return ["Caps by column", Limit];
  if (kind === "limit" && runNamed(columns, what)) return ["Limit for each column", Limit];
  if (what === COUNT && word === ">=" && value === 1 && kind === "limit") return ["At least one", Limit];
  if (word === "adds together") return ["Together", Addition];
  return word === "after" ? ["After", Needs] : CARDS[kind];
}

/** One rule, as a sentence of choices. */
export function RuleCard({ number, onRemove, ...props }: CardProps): JSX.Element {
  const [name, Sentence] = cardOf(props.list, props.draft);
  const title = `${number}. ${onRemove ? name : "Goal"}`;
  return (
    <div role="group" aria-label={title} class="card">
      <div class="titled">
        <b>{title}</b>
        {onRemove && <IconButton label={`Remove rule ${number}`} path={CROSS} onClick={onRemove} />}
      </div>
      {Sentence && <Sentence {...props} />}
      <Conditions {...props} />
    </div>
  );
}
