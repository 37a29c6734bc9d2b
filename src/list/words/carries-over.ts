// carries over: what one period's cap leaves unspent is added to the next.
import { quote } from "../../cells/errors.js";
import type { Word } from "../rules/row.js";

export const carriesOver: Word = {
  spellings: ["carries over", "carry over", "carried over", "carries forward", "carry forward", "rolls over"],
  read(row) {
    const { what, where } = row.scope();
    if (row.value.key === "") return { kind: "carry", what, where, columns: [what] };
    throw row.error(
      row.value,
      (at) =>
        `"carries over" takes no value, but ${at} holds ${quote(row.value.text)}. Clear it. A heading of periods goes in the fourth cell, as in Cost | carries over | | Year.`,
    );
  },
};
