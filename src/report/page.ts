// Lays sections out down one sheet. Its tables share the columns: labels from the left, and figures up to the right edge.
import type { Writer } from "../display/writer.js";
import { COLOURS, type Look, type Part, type Section } from "./parts.js";
import { type Band, type Block, MARGINS, type Print, type Sheet, type Style } from "./sheet.js";
import { type Line, PADDING, type Room, Table, textEntry } from "./table.js";
import { FONT, FONT_SIZE, heightOf } from "./text-size.js";

/** In points: the narrower and the shorter of A4 and Letter, upright. */
const PAPER = { short: 595, long: 792 };
/** Below this scale, the paper is turned. */
const LEAST_UPRIGHT_SCALE = 0.95;
const [GAP, FREE_ROW, TALLEST_ROW, INDENT] = [12, 15, 409, 9];
const [LEAST_LABEL, LEAST_FIGURE] = [24, 54];

/** Every row has its height set, since a program that opens a file need not fit rows to their text. */
const ONE_LINE = heightOf("", Infinity);

export const PAGE_WIDTH = PAPER.short - 2 * MARGINS.side;

export class Page {
  readonly isLandscape: boolean;
  /** What the sheet is shrunk to, to be one page wide. */
  readonly scale: number;
  readonly widths: number[];
  /** The rows of each table, from its heading on, and those of each room. */
  readonly places = new Map<Part, Band & { readonly column: number }>();
  row = 0;
  private height = 0;
  private readonly labels: number;
  private readonly blocks: Block[] = [];
  private readonly styles: Style[] = [];

  constructor(sections: readonly Section[], tableOf: (part: Part) => Table | undefined) {
    const tables = sections.flatMap(({ parts }) => parts.flatMap((part) => tableOf(part) ?? []));
    this.labels = Math.max(1, ...tables.map(({ labels }) => labels));
    const rooms = this.sharedRooms(tables);
    const least = rooms.reduce((sum, room) => sum + room.least, 0);
    this.isLandscape = PAGE_WIDTH / least < LEAST_UPRIGHT_SCALE;
    const width = this.isLandscape ? PAPER.long - 2 * MARGINS.side : PAGE_WIDTH;
    this.scale = Math.min(1, width / least);
    this.widths = shareOut(rooms, Math.max(width, least), this.labels);

    for (const { parts } of sections) {
      if (this.row > 0) this.leave(GAP);
      for (const part of parts) {
        const row = this.row;
        if ("text" in part) this.say(part.text, part.look ?? {});
        else if ("room" in part)
          for (let left = part.room; left > 0; left -= FREE_ROW) this.leave(Math.min(left, FREE_ROW));
        else this.tabulate(tableOf(part)!, part.table.marks ?? [], part.indents ?? []);
        const figures = "table" in part ? part.table.heading.length - (part.table.labels ?? 1) : 0;
        this.places.set(part, { row, rows: this.row - row, column: this.widths.length - figures });
      }
    }
  }

  /** How many pages it fills, on whichever paper is shorter. */
  get pages(): number {
    return (this.height * this.scale) / ((this.isLandscape ? PAPER.short : PAPER.long) - MARGINS.top - MARGINS.bottom);
  }

  sheet(name: string, footer: Print["footer"], repeated?: Band): Sheet {
    const { row: rows, widths } = this;
    return {
      name,
      blocks: this.blocks,
      styles: [
        ...widths.map((width, column) => ({ row: 0, column, rows: 1, columns: 1, width })),
        { row: 0, column: 0, rows, columns: widths.length, font: FONT, size: FONT_SIZE },
        ...this.styles,
      ],
      print: { landscape: this.isLandscape, rows, columns: widths.length, footer, repeated },
    };
  }

  /** A table's last label also takes the columns that it has no figures for. */
  private spansOf({ labels, rooms }: Table, columns: number): [from: number, to: number][] {
    const first = columns - (rooms.length - labels);
    return rooms.map((_, c) =>
      c < labels - 1 ? [c, c + 1] : c < labels ? [c, first] : [first + c - labels, first + c - labels + 1],
    );
  }

  private sharedRooms(tables: readonly Table[]): Room[] {
    const columns = this.labels + Math.max(0, ...tables.map(({ rooms, labels }) => rooms.length - labels));
    const rooms = Array.from({ length: columns }, (_, c) => ({
      least: c < this.labels ? LEAST_LABEL : LEAST_FIGURE,
      most: 0,
    }));
    const wishes = tables.flatMap((table) =>
      this.spansOf(table, columns).map((span, c) => ({ span, room: table.rooms[c] })),
    );
    for (const { span, room } of wishes.sort((a, b) => a.span[1] - a.span[0] - (b.span[1] - b.span[0]))) {
      const own = rooms.slice(...span);
      for (const key of ["least", "most"] as const)
        own[0][key] += Math.max(0, room[key] - own.reduce((sum, each) => sum + each[key], 0));
    }
    return rooms;
  }

  private leave(height: number): void {
    this.styles.push({ row: this.row++, column: 0, rows: 1, columns: 1, height });
    this.height += height;
  }

  private widthOf([from, to]: readonly number[]): number {
    return this.widths.slice(from, to).reduce((sum, width) => sum + width, -PADDING);
  }

  private say(given: string, look: Look): void {
    const [{ text }, columns] = [textEntry(given), this.widths.length];
    const height = Math.min(TALLEST_ROW, heightOf(text, this.widthOf([0, columns]), look.size, look.bold) + 2);
    this.blocks.push({ row: this.row, column: 0, rows: [[text]] });
    this.styles.push({ row: this.row++, column: 0, rows: 1, columns, ...look, merge: columns > 1, wrap: true, height });
    this.height += height;
  }

  private tabulate(table: Table, marks: readonly (readonly [number, number])[], indents: readonly number[]): void {
    const { lines, labels, isWords } = table;
    const [top, columns] = [this.row, this.widths.length];
    const spans = this.spansOf(table, columns);
    const over = ([column, to]: readonly number[], row: number, rows: number = 1): Style => ({
      row,
      rows,
      column,
      columns: to - column,
    });
    const rowOf = ({ entries }: Line): Block["rows"][number] => {
      const cells: Block["rows"][number] = new Array<string>(columns).fill("");
      entries.forEach(({ value }, c) => (cells[spans[c][0]] = value));
      return cells;
    };
    this.blocks.push({ row: top, column: 0, rows: lines.map(rowOf) });
    this.styles.push({ ...over([0, columns], top, lines.length), wrap: true, line: COLOURS.line, height: ONE_LINE });
    spans.forEach((span, c) => {
      const indent = isWords[c] && c >= labels ? 1 : 0;
      this.styles.push({ ...over(span, top, lines.length), align: isWords[c] ? "Left" : "Right", indent });
      for (let [first, r] = [0, 1]; r <= lines.length; r++) {
        const { numberFormat } = lines[first].entries[c];
        if (r < lines.length && lines[r].entries[c].numberFormat === numberFormat) continue;
        if (numberFormat) this.styles.push({ ...over(span, top + first, r - first), numberFormat });
        first = r;
      }
    });
    lines.forEach((line, r) => {
      const [row, indent, isBold] = [top + r, indents[r - 1] ?? 0, line.kind !== "row"];
      const own = table.isSpanning(line)
        ? [[0, spans[labels - 1][1]], ...spans.slice(1).map((span, c) => (c + 1 < labels ? null : span))]
        : spans;
      const heights = own.map((span, c) => {
        const { text, numberFormat } = line.entries[c];
        const room = span && !numberFormat ? this.widthOf(span) - (c === 0 ? INDENT * indent : 0) : Infinity;
        return heightOf(text, room, FONT_SIZE, isBold);
      });
      const height = Math.min(TALLEST_ROW, Math.max(...heights));
      const merged = own.find((span) => span && span[1] - span[0] > 1);
      if (isBold)
        this.styles.push({
          ...over([0, columns], row),
          bold: true,
          fill: line.kind === "subtotal" ? COLOURS.subtotal : COLOURS.band,
        });
      if (indent > 0) this.styles.push({ ...over(spans[0], row), indent, colour: COLOURS.quiet });
      if (merged) this.styles.push({ ...over(merged, row), merge: true });
      if (height > ONE_LINE) this.styles.push({ ...over([0, 1], row), height });
      this.height += height;
    });
    for (const [r, c] of marks) this.styles.push({ ...over(spans[c], top + 1 + r), fill: COLOURS.mark });
    this.row += lines.length;
  }
}

/** Each column gets what it needs, then a share of what it would like. The widest label has the rest. */
function shareOut(rooms: readonly Room[], whole: number, labels: number): number[] {
  const spare = whole - rooms.reduce((sum, { least }) => sum + least, 0);
  const wishes = rooms.map(({ least, most }) => Math.max(0, most - least));
  const share = Math.min(1, spare / (wishes.reduce((sum, wish) => sum + wish) || 1));
  const widths = rooms.map(({ least }, c) => least + Math.floor(share * wishes[c]));
  const widest = widths.indexOf(Math.max(...widths.slice(0, labels)));
  widths[widest] += whole - widths.reduce((sum, width) => sum + width);
  return widths;
}

/** Makes each table once, however often it is tried on a page. */
export function tablesBy(writer: Writer): (part: Part) => Table | undefined {
  const made = new Map<Part, Table>();
  return (part) =>
    "table" in part ? (made.get(part) ?? made.set(part, new Table(part.table, writer)).get(part)) : undefined;
}
