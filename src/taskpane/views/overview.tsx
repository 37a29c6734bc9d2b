// A plan in the shape of the planner's own data: a grid, or a timeline with each period's spend against its cap.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Overview, Timeline } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import { ForceButton } from "../loop/row-buttons.js";
import { textWidth } from "../measure.js";
import { ListingView } from "../parts/listing.js";
import { usePaged } from "../parts/paged.js";
import { useWidth } from "../parts/use-width.js";

const FIRST_ROWS = 12;
const AXIS_FONT = 10;

export function OverviewView({ overview }: { readonly overview: Overview }): JSX.Element {
  if ("timeline" in overview) return <TimelineView timeline={overview.timeline} />;
  const { grid } = overview;
  return (
    <>
      <p class="quiet">{grid.note}</p>
      <ListingView label={grid.title} listing={grid} first={FIRST_ROWS} />
      {grid.cut && <p class="quiet">{grid.cut}</p>}
    </>
  );
}

function TimelineView({ timeline: { periods, rows, spending } }: { readonly timeline: Timeline }): JSX.Element {
  const writer = useWriter();
  const frame = useRef<HTMLDivElement>(null);
  const room = useWidth(frame);
  const [count, more] = usePaged(rows.length, FIRST_ROWS);
  // The words that all periods share are left off the axis, and so are labels that have no room.
  const stem = /^\D*/.exec(periods[0])![0];
  const labels = periods.every((own) => own.startsWith(stem) && own !== stem)
    ? periods.map((own) => own.slice(stem.length))
    : periods;
  const widest = Math.max(...labels.map((label) => textWidth(label, AXIS_FONT))) + 2;
  const every = Math.min(labels.length, Math.ceil((widest * labels.length) / Math.max(1, room)));
  const track = { "--periods": periods.length };
  const over = (first: number, last: number): { gridColumn: string } => ({ gridColumn: `${first + 1} / ${last + 2}` });
  return (
    <div ref={frame} class="timeline">
      <div class="track axis" style={track} aria-hidden="true">
        {labels.map(
          (label, p) =>
            p % every === 0 &&
            p + every <= labels.length && (
              <span key={p} style={{ ...over(p, p + every - 1), textAlign: every > 1 ? "left" : "center" }}>
                {label}
              </span>
            ),
        )}
      </div>
      <ul class="entries" aria-label="Timeline">
        {rows.slice(0, count).map(({ name, option, span, delay }) => (
          <li key={option} class="entry">
            <div>{name}</div>
            {span && (
              <div class="track" style={track} aria-hidden="true">
                {delay > 0 && <div class="wait" style={over(span[0] - delay, span[0] - 1)} />}
                <div class="work" style={over(...span)} />
              </div>
            )}
            <div class="titled">
              <span class="quiet">
                {span ? [...new Set(span)].map((p) => periods[p]).join(" to ") : "Nothing in any period"}
                {delay > 0 && `, delayed by ${writer.write(delay)}`}
              </span>
              <ForceButton option={option} name={name} isTaken isWholeRow />
            </div>
          </li>
        ))}
      </ul>
      {more}
      {spending.map((own, i) => (
        <Spending key={i} {...own} />
      ))}
    </div>
  );
}

function Spending({ notation, carriesOver, lines }: Timeline["spending"][number]): JSX.Element {
  const writer = useWriter();
  return (
    <section>
      <h2>Used in each period</h2>
      {carriesOver && <p class="quiet">Each cap includes what earlier periods left unspent.</p>}
      <ul class="entries" aria-label="Used in each period">
        {lines.map(({ period, used, cap }) => (
          <li key={period} class="entry">
            <div class="titled">
              <span>{period}</span>
              <span class="spent">
                <b>{writer.write(used, notation)}</b> {cap !== null && `of\u00a0${writer.write(cap, notation)}`}
              </span>
            </div>
            {cap !== null && cap > 0 && (
              <div class="meter" aria-hidden="true">
                <div style={{ width: `${Math.max(0, (100 * used) / cap)}%` }} />
              </div>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
