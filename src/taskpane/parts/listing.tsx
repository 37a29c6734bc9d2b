import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Listing, Panel, Shown } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import { RowButton } from "../loop/row-buttons.js";
import { textWidth } from "../measure.js";
import { arrange, CELL_FONT } from "./listing-layout.js";
import { usePaged } from "./paged.js";
import { useWidth } from "./use-width.js";

interface ListingProps {
  readonly label: string;
  readonly listing: Listing;
  /** How many rows to show at first. */
  readonly first?: number;
}

const SEARCH_FROM_ROWS = 60;
/** A row with more figures than this shows those around its mark, until all are asked for. */
const MOST_PAIRS = 9;

/** A table in which names wrap and every figure is whole, at any width. */
export function ListingView({ label, listing, first = 25 }: ListingProps): JSX.Element {
  const { heading, rows, footer, notations, marks, heat } = listing;
  const writer = useWriter();
  const frame = useRef<HTMLDivElement>(null);
  const room = useWidth(frame);
  const [search, setSearch] = useState("");
  const [allPairs, setAllPairs] = useState(false);
  const found = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    return rows.flatMap(([name], r) => (!wanted || String(name).toLowerCase().includes(wanted) ? r : []));
  }, [rows, search]);
  const marked = useMemo(() => new Set(marks?.map(String)), [marks]);
  const unsettled = useMemo(() => new Set(listing.unsettled), [listing]);
  const worst = useMemo(
    () => (heat ? rows.reduce((most, row) => Math.max(most, ...row.slice(1).map(Number)), 0) : 0),
    [rows],
  );
  const [count, more] = usePaged(found.length, Math.max(first, (marks?.[0]?.[0] ?? 0) + 3));

  const { head, body, foot, isWords, arrangement } = useMemo(() => {
    const write = (cells: readonly Shown[], note?: string): string[] =>
      cells.map((cell, c) => writer.show(cell, notations[c], note));
    const texts = {
      head: heading.map((cell) => writer.show(cell)),
      body: found.slice(0, count).map((r) => write(rows[r], unsettled.has(r) ? "so\u00a0far" : undefined)),
      foot: footer && write(footer),
    };
    const leading = rows.slice(0, 50);
    const words = heading.map(
      (_, c) => c === 0 || (!notations[c] && leading.every((row) => typeof row[c] === "string")),
    );
    const all = texts.foot ? [...texts.body, texts.foot] : texts.body;
    const columns = texts.head.map((text, c) => ({
      heading: text,
      cells: all.map((row) => row[c]),
      isWords: words[c],
    }));
    return { ...texts, isWords: words, arrangement: arrange(columns, room, (text) => textWidth(text, CELL_FONT)) };
  }, [listing, found, count, room, writer]);

  const inPairs = arrangement.kind === "pairs";
  const columnsOf = (texts: readonly string[], r: number): number[] => {
    const all = texts.flatMap((text, c) => (c > 0 && (text || !inPairs) ? c : []));
    if (!inPairs || allPairs) return all;
    const from = Math.min(all.length - MOST_PAIRS, all.findIndex((c) => marked.has(`${r},${c}`)) - (MOST_PAIRS >> 1));
    return all.slice(Math.max(0, from)).slice(0, MOST_PAIRS);
  };
  const line = (texts: readonly string[], r: number, part: "head" | "body" | "foot"): JSX.Element => {
    const content = (c: number): JSX.Element | string => (marked.has(`${r},${c}`) ? <mark>{texts[c]}</mark> : texts[c]);
    return (
      <div
        key={r}
        role="row"
        class={unsettled.has(r) ? `${part} unsettled` : part}
        style={{ gridTemplateColumns: arrangement.template }}
      >
        <div role={part === "head" ? "columnheader" : "rowheader"}>
          {content(0)}
          {part === "body" && <RowButton listing={listing} row={r} />}
        </div>
        {columnsOf(texts, r).map((c) => (
          <div key={c} role={part === "head" ? "columnheader" : "cell"} class={isWords[c] ? undefined : "figure"}>
            {inPairs && <span class="quiet">{head[c]} </span>}
            {part === "body" && worst > 0 && Number(rows[r][c]) > 0 && (
              <span class="heat" style={{ opacity: 0.08 + (0.32 * Number(rows[r][c])) / worst }} />
            )}
            <span>{content(c)}</span>
          </div>
        ))}
      </div>
    );
  };
  const hidesPairs = inPairs && !allPairs && body.some((texts) => texts.filter(Boolean).length > MOST_PAIRS + 1);

  return (
    <div ref={frame} class="listing">
      {rows.length >= SEARCH_FROM_ROWS && typeof rows[0][0] === "string" && (
        <input
          type="search"
          aria-label={`Find in ${label}`}
          placeholder="Find by name"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      )}
      <div role="table" aria-label={label} class={arrangement.kind}>
        {!inPairs && line(head, -1, "head")}
        {body.map((texts, i) => line(texts, found[i], "body"))}
        {more && (
          <div role="row">
            <div role="cell">{more}</div>
          </div>
        )}
        {foot && line(foot, rows.length, "foot")}
      </div>
      {search && found.length === 0 && <p class="quiet">No name holds that.</p>}
      {hidesPairs && (
        <button class="more" onClick={() => setAllPairs(true)}>
          Show every figure of each row
        </button>
      )}
    </div>
  );
}

interface PanelViewProps {
  readonly panel: Panel;
  readonly first?: number;
  readonly children?: JSX.Element;
}

/** A listing under its title, with what it shows and what it leaves out. */
export function PanelView({ panel, first, children }: PanelViewProps): JSX.Element {
  return (
    <section>
      <h2>{panel.title}</h2>
      <p class="quiet">{panel.note}</p>
      {children}
      {panel.rows.length > 0 ? (
        <ListingView label={panel.title} listing={panel} first={first} />
      ) : (
        <p>There are none.</p>
      )}
      {panel.cut && <p class="quiet">{panel.cut}</p>}
    </section>
  );
}
