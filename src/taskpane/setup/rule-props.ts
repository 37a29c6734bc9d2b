import type { Draft } from "../../form/draft.js";
import type { FormList } from "../../form/made.js";
import type { SpillCell } from "../../formulas/spill.js";

/** What each part of a rule's card is given. */
export interface RuleProps {
  readonly list: FormList;
  readonly draft: Draft;
  readonly onEdit: (changes: Partial<Draft>) => void;
  /** Gives a made column another name, in every rule. */
  readonly onRename: (old: SpillCell, name: string) => void;
}
