import {
  ArrayValueObject,
  BaseFunction,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { MESSAGE } from "./native.js";

const BLANKS = { zero: 0, null: null, empty: "" };
const FLAG = { cancelable: 1, allowsErrors: 4 };
const NOT_AVAILABLE = 1;
const CALLS_PER_DELIVERY = 20;

function fromUniver(cell) {
  if (!cell || cell.isNull()) return null;
  return cell.isError() ? { type: "CustomFunctionError", code: cell.getValue() } : cell.getValue();
}

function toUniver({ ok, value, code }) {
  if (!ok) return ErrorValueObject.create(code === NOT_AVAILABLE ? "#N/A" : "#VALUE!");
  const cells = value.map((row) =>
    row.map((cell) => (typeof cell === "string" ? new StringValueObject(cell) : NumberValueObject.create(cell ?? 0))),
  );
  if (cells.length === 1 && cells[0].length === 1) return cells[0][0];
  return ArrayValueObject.create({
    calculateValueList: cells,
    rowCount: cells.length,
    columnCount: cells[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/**
 * Makes the functions of a functions.json callable from cells. Univer would await calls one by one, so a call shows
 * #BUSY! at once, and the sheet is recalculated when results arrive. A cell keeps its result until its arguments change.
 */
export class CustomFunctions {
  /** For each cell's address, its calls by their arguments. */
  cells = new Map();
  pending = new Map();
  counts = { invoked: 0, cancelled: 0 };
  /** If set, it is given as the address of every reference. */
  wrongAddress = null;
  /** Ways to misbehave: "unknown names", "blanks as ones", "one error code", "no cancels" and "no large results". */
  faults = new Set();
  calculating = false;
  started = false;
  #outbox = [];
  #seen = new Map();
  #timer = null;

  constructor(spreadsheet, settings, post) {
    Object.assign(this, { spreadsheet, settings, post });
  }

  get idle() {
    return this.started && !this.calculating && this.pending.size === 0 && this.#timer === null;
  }

  register(metadata, prefix) {
    const answer = (...details) => this.#answer(metadata, ...details);
    class Bridge extends BaseFunction {
      needsReferenceObject = true;
      constructor(definition) {
        super(prefix + definition.name);
        this.definition = definition;
      }
      calculate(...values) {
        return answer(this.definition, this, values);
      }
    }
    const service = this.spreadsheet.service(IFunctionService);
    service.registerExecutors(...metadata.functions.map((definition) => new Bridge(definition)));
    const formula = this.spreadsheet.api.getFormula();
    formula.calculationStart(() => (this.calculating = true));
    formula.calculationEnd(() => this.#finishCalculation());
  }

  /** The add-in is ready for calls. */
  start() {
    this.started = true;
    this.#flush();
  }

  /** Makes a cell, or every cell, call the add-in again at the next calculation. */
  forget(address) {
    if (address) this.cells.delete(address);
    else this.cells.clear();
  }

  /** The message of the error that a cell's call ended in. */
  messageAt(address) {
    return (
      [...(this.cells.get(address)?.values() ?? [])].find(({ result }) => result?.ok === false)?.result.value ?? null
    );
  }

  receive(results) {
    for (const [id, ok, value, code] of results) {
      if (this.pending.has(id)) this.pending.get(id).result = this.#spoilt({ ok, value, code });
      this.pending.delete(id);
    }
    clearTimeout(this.#timer);
    const recalculate = () => {
      this.#timer = null;
      this.calculating = true;
      this.spreadsheet.api.getFormula().executeCalculation();
    };
    this.#timer = setTimeout(recalculate, this.pending.size > 0 ? 1000 : 0);
  }

  #spoilt(result) {
    const { faults } = this;
    if (!result.ok) return faults.has("one error code") ? { ...result, code: undefined } : result;
    if (faults.has("no large results") && JSON.stringify(result).length > 1e6) return { ok: false };
    return result;
  }

  #answer(metadata, { id: name, parameters, options }, caller, values) {
    if (this.faults.has("unknown names")) return ErrorValueObject.create("#NAME?");
    const { spreadsheet } = this;
    const sheet = spreadsheet.sheetNamed(caller.subUnitId);
    const address = spreadsheet.address({ sheet, row: caller.row, column: caller.column, rows: 1, columns: 1 });
    const addresses = parameters.map((_, i) => {
      if (!values[i]?.isReferenceObject()) return null;
      if (this.wrongAddress) return this.wrongAddress;
      const owner = spreadsheet.sheetNamed(values[i].getSheetId());
      return spreadsheet.address(spreadsheet.areaOf(owner, values[i].getRangePosition()));
    });
    const ranges = parameters.map((_, i) => {
      const value = addresses[i] ? values[i].toArrayValueObject(false) : values[i];
      if (!value?.isArray()) return [[fromUniver(value)]];
      return Array.from({ length: value.getRowCount() }, (_, r) =>
        Array.from({ length: value.getColumnCount() }, (_, c) => fromUniver(value.get(r, c))),
      );
    });

    const key = JSON.stringify([name, ranges, addresses]);
    if (!this.cells.has(address)) this.cells.set(address, new Map());
    this.#seen.set(address, (this.#seen.get(address) ?? new Set()).add(key));
    const calls = this.cells.get(address);
    if (!calls.has(key)) {
      const call = { id: ++this.counts.invoked };
      calls.set(key, call);
      this.pending.set(call.id, call);
      const flags =
        (options.cancelable ? FLAG.cancelable : 0) | (metadata.allowErrorForDataTypeAny ? FLAG.allowsErrors : 0);
      const args = parameters.map((parameter, i) => this.#pass(parameter, ranges[i], addresses[i]));
      this.#outbox.push([
        call.id,
        name,
        args,
        options.requiresAddress ? address : null,
        flags,
        options.requiresParameterAddresses ? addresses : null,
      ]);
    }
    const { result } = calls.get(key);
    return result ? toUniver(result) : new StringValueObject("#BUSY!");
  }

  #pass({ dimensionality, type }, range, address) {
    const blank = this.faults.has("blanks as ones") ? 1 : BLANKS[this.settings.blank];
    const cells = address ? range.map((row) => row.map((cell) => cell ?? blank)) : range;
    const [[first]] = cells;
    if (dimensionality === "matrix") return !address && first === null && cells.length === 1 ? null : cells;
    return type === "string" && first !== null ? String(first) : first;
  }

  /** Sends the new calls, and only then cancels those that they replace: the harder of the two orders. */
  async #finishCalculation() {
    const seen = this.#seen;
    this.#seen = new Map();
    const replaced = [...seen].flatMap(([address, keys]) => {
      const calls = this.cells.get(address) ?? new Map();
      return [...calls].filter(([key]) => !keys.has(key) && calls.delete(key)).map(([, call]) => call.id);
    });
    this.calculating = false;
    await this.#flush();
    for (const invocationId of replaced.filter((id) => this.pending.delete(id))) {
      if (this.faults.has("no cancels")) continue;
      this.counts.cancelled++;
      this.post(MESSAGE.cancel, { invocationId });
    }
  }

  async #flush() {
    while (this.started && this.#outbox.length > 0) {
      await new Promise((resolve) => setTimeout(resolve));
      this.post(MESSAGE.invoke, ...this.#outbox.splice(0, CALLS_PER_DELIVERY));
    }
  }
}
