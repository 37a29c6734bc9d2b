import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { NodeStatus } from "../../solver/trace.js";
import { GlyphIcon } from "./drawing.js";
import { outlineOf } from "../../display/tree-family.js";
import type { TreeWords } from "../../display/tree-words.js";

/** What the drawing and the outline both show. */
export interface TreeProps {
  readonly words: TreeWords;
  readonly folded: ReadonlySet<number>;
  /** A node's status at this step of the search. */
  readonly statusOf: (id: number) => NodeStatus;
  readonly chosen: number;
  readonly onChoose: (id: number) => void;
  readonly onToggle: (id: number) => void;
}

const INDENT = 12;
const DEEPEST_INDENT = 6;

/** A tree too large to draw, from the root down to the best plan, with its side branches set in. */
export function TreeOutline({ words, folded, statusOf, chosen, onChoose, onToggle }: TreeProps): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const lines = outlineOf(words.family, (id) => statusOf(id) === "split" && !folded.has(id));
  const isFirst = useRef(true);
  useLayoutEffect(() => {
    const item = list.current!.querySelector<HTMLElement>('[aria-selected="true"]');
    if (list.current!.contains(document.activeElement)) item?.focus();
    else if (!isFirst.current) item?.scrollIntoView({ block: "nearest" });
    isFirst.current = false;
  }, [chosen]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const at = lines.findIndex(({ id }) => id === chosen);
    const { isSide, indent } = lines[at];
    const folds = isSide && statusOf(chosen) === "split";
    const head = lines
      .slice(0, at)
      .reverse()
      .find((line) => (isSide ? line.indent < indent : line.indent === indent && line.isSide));
    const moves = {
      ArrowUp: lines[at - 1],
      ArrowDown: lines[at + 1],
      ArrowRight: lines[at + 1],
      ArrowLeft: head,
      Home: lines[0],
      End: lines.at(-1),
    };
    if (folds && (key === "Enter" || key === " " || key === (folded.has(chosen) ? "ArrowRight" : "ArrowLeft")))
      onToggle(chosen);
    else if (key in moves) onChoose(moves[key as keyof typeof moves]?.id ?? chosen);
    else return;
    event.preventDefault();
  };

  return (
    <ul ref={list} role="tree" aria-label="Branching tree" class="outline" onKeyDown={onKeyDown}>
      {lines.map(({ id, indent, isSide }) => {
        const status = statusOf(id);
        const folds = isSide && status === "split";
        const isEnd = status !== "open" && (status !== "split" || folded.has(id));
        return (
          <li
            key={id}
            role="treeitem"
            aria-level={indent + 1}
            aria-expanded={folds ? !folded.has(id) : undefined}
            aria-selected={id === chosen}
            tabIndex={id === chosen ? 0 : -1}
            class={indent === 0 ? "way" : undefined}
            style={{ paddingLeft: `${4 + INDENT * Math.min(indent, DEEPEST_INDENT)}px` }}
            onClick={() => (folds ? onToggle(id) : onChoose(id))}
          >
            {folds ? (
              <span class="twisty" aria-hidden="true" />
            ) : (
              <GlyphIcon status={status} best={status !== "open" && words.tree.nodes[id].best} />
            )}
            <div>
              <div class="condition">
                {isSide && "Or: "}
                {words.condition(id)}
              </div>
              <div class="quiet">
                {isEnd
                  ? words.outcome(id)
                  : words.tree.nodes[id].bound === null
                    ? "Still open"
                    : `At best ${words.bound(id)}`}
              </div>
              {id === chosen && id > 0 && status !== "open" && <div class="why">{words.reason(id)}</div>}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
