import { growTables, moveCells, shadedCells, shiftLines, sortRows } from "./edits.js";
import { CustomFunctions } from "./functions.js";
import { MESSAGE, NativeHost } from "./native.js";
import { Spreadsheet } from "./spreadsheet.js";

const QUIET_MS = 250;
const SETTLE_LIMIT_MS = 100_000;

const form = document.getElementById("settings");
const pane = document.getElementById("pane");
const settings = {
  blank: "zero",
  width: "320",
  theme: "light",
  separators: "point",
  ...Object.fromEntries(new URLSearchParams(location.search)),
};
const fetchText = async (path) => (await fetch(path)).text();

/** Finds the add-in as Excel does, from its manifest, but on this server. */
async function readManifest() {
  const manifest = new DOMParser().parseFromString(await fetchText("/manifest.xml"), "text/xml");
  const resource = (selector) =>
    manifest
      .querySelector(`[id="${manifest.querySelector(selector)?.getAttribute("resid")}"]`)
      ?.getAttribute("DefaultValue");
  const namespace = resource("Namespace");
  return {
    page: new URL(resource("Page > SourceLocation")).pathname,
    metadata: JSON.parse(await fetchText(new URL(resource("Metadata > SourceLocation")).pathname)),
    prefix: namespace ? `${namespace}.` : "",
  };
}

const { page, metadata, prefix } = await readManifest();
const opening = JSON.parse(
  (await (window.openingWorkbook?.() ?? fetchText("/opening.json"))).replaceAll("{namespace}", prefix),
);
const spreadsheet = new Spreadsheet("grid");
const functions = new CustomFunctions(spreadsheet, settings, (...message) => host.post(...message));
const host = new NativeHost(spreadsheet, settings, functions);
const { api } = spreadsheet;

function reopen() {
  functions.started = false;
  pane.src = page;
}

function applySetting({ name, value }) {
  settings[name] = value;
  pane.style.width = `${settings.width}px`;
  if (name !== "width") reopen();
  if (name !== "blank") return;
  functions.forget();
  api.getFormula().executeCalculation();
}

/** Excel shows an error's message beside its cell; here it goes below the sheet. */
function showMessage() {
  document.getElementById("note").textContent =
    functions.messageAt(spreadsheet.address(spreadsheet.activeCell())) ?? "";
}

function announce(message) {
  setTimeout(() => {
    host.post(message, { address: "", worksheetId: spreadsheet.book.getActiveSheet().getSheetId() });
    showMessage();
  });
}

async function settle() {
  const start = performance.now();
  for (let lastBusy = start; performance.now() - lastBusy < QUIET_MS;) {
    await new Promise((resolve) => setTimeout(resolve, 25));
    if (!functions.idle || host.busy > 0) lastBusy = performance.now();
    if (lastBusy - start > SETTLE_LIMIT_MS) throw new Error(`${functions.pending.size} calls are still #BUSY!`);
  }
}

/** For the add-in's frame, and for tests. */
window.workbench = {
  attach: () => host.attach(),
  settle,
  reopen,
  select: (...addresses) => spreadsheet.select(...addresses.map((address) => spreadsheet.area(address))),
  focusGrid: () => document.querySelector("#grid [contenteditable]").focus(),
  values: (address) => spreadsheet.read(spreadsheet.area(address), "value"),
  formulas: (address) => spreadsheet.read(spreadsheet.area(address), "formula"),
  set(address, cells) {
    const area = { ...spreadsheet.area(address), rows: cells.length, columns: cells[0].length };
    spreadsheet.write(area, cells);
    growTables(spreadsheet, area);
    if (spreadsheet.tables.size > 0) spreadsheet.recalculate();
  },
  insert: (axis, address, count = 1) => shiftLines(spreadsheet, spreadsheet.area(address), axis, count),
  remove: (axis, address, count = 1) => shiftLines(spreadsheet, spreadsheet.area(address), axis, -count),
  sort: (address, column) => sortRows(spreadsheet, spreadsheet.area(address), column),
  /** To the API, a row that a filter hides is hidden like any other. */
  hide(address) {
    const { sheet, row, rows } = spreadsheet.area(address);
    sheet.hideRows(row, rows);
  },
  renameSheet: (name, now) => void spreadsheet.sheetNamed(name).setName(now),
  move: (from, to) => moveCells(spreadsheet, spreadsheet.area(from), spreadsheet.area(to)),
  undo: () => api.undo().then(() => spreadsheet.recalculate()),
  shaded: (address) => shadedCells(spreadsheet, spreadsheet.area(address)),
  silence: (isSilent) => void (host.isSilent = isSilent),
  message: (address) => functions.messageAt(spreadsheet.address(spreadsheet.area(address))),
  activeCell: () => spreadsheet.address(spreadsheet.activeCell()),
  sheetNames: () => spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName()),
  numberFormats: (address) => spreadsheet.range(spreadsheet.area(address)).getNumberFormats(),
  setNumberFormat: (address, code) => spreadsheet.setNumberFormat(spreadsheet.area(address), code),
  /** In points. */
  columnWidths: (address) => {
    const { sheet, column, columns } = spreadsheet.area(address);
    return Array.from({ length: columns }, (_, c) => 0.75 * sheet.getColumnWidth(column + c));
  },
  charts: () => spreadsheet.charts,
  pages: () => spreadsheet.pages,
  lack: (...features) => void (spreadsheet.lacking = new Set(features)),
  pictures: () => spreadsheet.pictures,
  protect: (name) => void spreadsheet.protections.add(name),
  pretendAddress: (address) => void (functions.wrongAddress = address),
  misbehave: (...faults) => void (functions.faults = new Set(faults)),
  setLatency: (ms) => void (host.latency = ms),
  counts: () => ({ ...functions.counts, refused: host.refused, typeReads: spreadsheet.typeReads }),
};

const steady = new Promise((resolve) =>
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
);
spreadsheet.open(opening);
spreadsheet.onDirty = (address) => functions.forget(address);
functions.register(metadata, prefix);
await steady;
api.getFormula().executeCalculation();
window.workbench.select(opening.select ?? "A1");

spreadsheet.book.onSelectionChange(() => announce(MESSAGE.selectionChanged));
api.addEvent(api.Event.ActiveSheetChanged, () => announce(MESSAGE.activated));
api.addEvent(
  api.Event.CommandExecuted,
  ({ id }) =>
    /^sheet\.mutation\.(set-range-values|(insert|remove)-(row|col)s?|set-row-hidden)$/.test(id) &&
    announce(MESSAGE.changed),
);
api.addEvent(
  api.Event.CommandExecuted,
  ({ id }) => id === "sheet.mutation.set.numfmt" && announce(MESSAGE.formatChanged),
);
api.getFormula().calculationResultApplied(() => announce(MESSAGE.calculated));

for (const [name, value] of Object.entries(settings)) form.elements[name].value = value;
form.addEventListener("change", ({ target }) => applySetting(target));
form.elements.reopen.addEventListener("click", reopen);
// Calls above the requirement sets that the host declares must fail, as they would in an older Excel.
pane.addEventListener("load", async () => {
  await pane.contentWindow.Office?.onReady();
  if (pane.contentWindow.OfficeExtension)
    pane.contentWindow.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
});
pane.style.width = `${settings.width}px`;
reopen();
window.workbench.ready = true;
