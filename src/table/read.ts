import { readBody } from "./body.js";
import type { Range } from "../cells/cells.js";
import { chooseColumns } from "./columns.js";
import { checkUnlabelled } from "./doubts.js";
import type { Source } from "../cells/errors.js";
import { Grid } from "./grid.js";
import { findHeader, headingOf } from "./header.js";
import type { Layout } from "./layout.js";
import { numberLevels, withZeroLevel } from "./levels.js";
import { checkSize, MOST_LEVELS } from "../cells/size.js";
import { findListColumns } from "./list-columns.js";
import { readLongList } from "./long-list.js";
import { runsAcross } from "./orientation.js";
import { readPlain } from "./plain.js";
import { levelsClimbDownTheSide } from "./signs.js";
import type { Skipped, Table } from "./table.js";
import { readName } from "./values.js";

/** Reads a range as a table, or throws an error that says why it cannot be read in just one way. */
export function readTable(cells: Range, layout: Layout, source: Source): Table {
  const table = readPlain(cells, layout, source) ?? readGrid(Grid.of(cells, source), layout);
  checkUnlabelled(table, layout);
  return table;
}

function readGrid(grid: Grid, layout: Layout): Table {
  const list = layout.header === false || layout.across ? null : readLongList(grid, layout);
  if (list) return list;
  if (layout.header !== false && grid.height < 20 && findListColumns(grid.turned())?.headed) {
    throw grid.error(
      0,
      0,
      (at) => `The list at ${at} runs across. Turn it, so that Enterprise, Level and Loss head columns.`,
    );
  }
  const across = layout.across ?? (layout.header !== false && runsAcross(grid));
  const header = layout.header ?? ((across && levelsClimbDownTheSide(grid)) || undefined);
  return readRows(across ? grid.turned() : grid, { ...layout, header });
}

function readRows(grid: Grid, layout: Layout): Table {
  if (grid.width > 2 * MOST_LEVELS) checkSize(grid.height, grid.width);
  const header = findHeader(grid, layout);
  const columns = chooseColumns(grid, header);
  const width = columns.losses.length;
  if (width === 0)
    throw grid.error(header.row, 0, (at) => `The table at ${at} has no figures under its levels. Select them too.`);
  const { rows, values, skipped } = readBody(grid, header, columns);
  checkSize(rows.length, width);

  const { levels, addsZero } = numberLevels(width, columns.levels, layout, () => {
    const first = rows.map((_, k) => values[k * width]);
    return first.includes(0) && first.every((value) => !value);
  });
  const { used } = grid.fields;
  const taken = new Set([columns.name, ...columns.losses]);
  const unused = used.filter((_, column) => !taken.has(column) && rows.some((row) => grid.kind(row, column)));
  return {
    count: rows.length,
    levels,
    values: addsZero ? withZeroLevel(values, width) : values,
    names: columns.name < 0 ? null : rows.map((row, k) => readName(grid, row, columns.name) ?? k + 1),
    reading: {
      source: grid.source,
      form: grid.across ? "columns" : "rows",
      lineCount: grid.lines.length,
      headerLine: grid.lines.used[header.row] ?? -1,
      nameField: used[columns.name] ?? -1,
      lines: rows.map((row) => grid.lines.used[row]),
      levelFields: [...(addsZero ? [-1] : []), ...columns.losses.map((column) => used[column])],
      labelled: columns.levels !== null,
      headings:
        columns.levels || header.row < 0 ? undefined : columns.losses.map((column) => headingOf(grid, header, column)),
      skipped: [...skipped, ...unused.map((index): Skipped => ({ what: "field", index }))],
    },
  };
}
