// The buttons that add rules.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { columnNamed, columnsNamed, runInWords } from "../../form/columns.js";
import type { Draft } from "../../form/draft.js";
import type { FormList } from "../../form/made.js";
import type { Offer } from "../../form/offers.js";

interface OffersProps {
  readonly offers: readonly Offer[];
  readonly onAdd: (...drafts: Draft[]) => void;
}

function Buttons({ offers, onAdd }: OffersProps): JSX.Element {
  return (
    <>
      {offers.map(({ name, about, drafts }) => (
        <button key={name} title={about} onClick={() => onAdd(...drafts)}>
          + {name}
        </button>
      ))}
    </>
  );
}

export function AddRule({ offers, onAdd }: OffersProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const others = offers.filter(({ isLikely }) => !isLikely);
  const addAndClose = (drafts: readonly Draft[]): void => {
    setOpen(false);
    onAdd(...drafts);
  };
  return (
    <div role="group" aria-label="Add a rule">
      <div class="bar">
        <Buttons offers={offers.filter(({ isLikely }) => isLikely)} onAdd={onAdd} />
        <button class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          More rules
        </button>
      </div>
      {isOpen && (
        <ul class="samples">
          {others.map(({ name, about, drafts }) => (
            <li key={name}>
              <button onClick={() => addAndClose(drafts)}>
                <strong>+ {name}</strong> <span class="quiet">{about}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

interface NoticedProps extends OffersProps {
  readonly list: FormList;
  readonly drafts: readonly Draft[];
}

/** What the list's shape suggests, until a rule has taken it up. */
export function Noticed({ list, drafts, offers, onAdd }: NoticedProps): JSX.Element | null {
  const { periods, grid, predecessors } = list.shape;
  const named = drafts.flatMap(({ what, value, kind }) => [
    ...columnsNamed(list.own, what),
    ...(kind === "across" || kind === "needs" ? columnsNamed(list.own, value) : []),
  ]);
  const isOpen = (run: FormList["own"]): boolean => !run.some((column) => columnNamed(named, column.heading));
  const texts: Record<NonNullable<Offer["guess"]>, string | false | undefined> = {
    periods: periods.length > 0 && isOpen(periods[0]) && `The columns ${runInWords(periods[0])} look like periods.`,
    grid: grid && isOpen(grid) && `The columns ${runInWords(grid)} look like a grid, such as of suppliers' prices.`,
    predecessors:
      predecessors &&
      isOpen([predecessors.needed]) &&
      `The column ${predecessors.needed.text} seems to name the rows that must come first.`,
  };
  const notes = Object.entries(texts).flatMap(([guess, text]) => {
    const own = offers.filter((offer) => offer.guess === guess);
    return text && own.length > 0 ? { guess, text, own } : [];
  });
  if (notes.length === 0) return null;
  return (
    <div role="group" aria-label="Noticed in your list" class="noticed">
      {notes.map(({ guess, text, own }) => (
        <div key={guess}>
          <p>{text}</p>
          <div class="bar">
            <Buttons offers={own} onAdd={onAdd} />
          </div>
        </div>
      ))}
    </div>
  );
}
