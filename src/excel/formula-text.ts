import { type Area, formatArea, parseArea, SHEET_NAME, trimmed } from "../cells/address.js";
import { type ArgumentName, type FormulaName, SIGNATURES } from "../formulas/call.js";
import type { Cell, Range } from "../cells/cells.js";

export interface WrittenCall {
  readonly name: FormulaName;
  /** The text of each argument. */
  readonly args: readonly string[];
  /** Where the arguments begin and end in the formula. */
  readonly span: readonly [number, number];
}

export interface ParsedFormula {
  /** Outermost and leftmost first. */
  readonly calls: readonly WrittenCall[];
  /** The names that LET and LAMBDA define, in lower case, with their text; null if it cannot be told. */
  readonly locals: ReadonlyMap<string, string | null>;
}

/** Text, a quoted sheet name, a table's brackets, a word, or any one character. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|\[(?:'.|[^\]'])*\]|[^[\]'])*\]|[\w.\\\P{ASCII}]+|./gsu;

/** Finds the ALLOCATE calls in a formula in English syntax, however they are wrapped. */
export function parseFormula(formula: string, prefix: string): ParsedFormula {
  const tokens = formula.startsWith("=") ? (formula.match(TOKEN) ?? []) : [];
  const calls: WrittenCall[] = [];
  const locals = new Map<string, string | null>();
  const define = (name: string, text: string | null): void =>
    void locals.set(name.toLowerCase(), locals.has(name.toLowerCase()) ? null : text);
  tokens.forEach((token, i) => {
    if (tokens[i + 1] !== "(") return;
    const word = token.toUpperCase().replace(/^_XLFN\./, "");
    const name = formulaNamed(word, prefix);
    if (!name && word !== "LET" && word !== "LAMBDA") return;
    const written = argumentsFrom(tokens, i + 2);
    const args = written.map(trimmed);
    const start = tokens.slice(0, i + 2).join("").length;
    if (name) calls.push({ name, args, span: [start, start + written.join().length] });
    else if (word === "LAMBDA") args.slice(0, -1).forEach((parameter) => define(parameter, null));
    else for (let pair = 0; pair + 2 < args.length; pair += 2) define(args[pair], args[pair + 1]);
  });
  return { calls, locals };
}

/** Excel shows a call as `_xldudf_ALLOCATE_STEPS` while the add-in is not loaded. */
function formulaNamed(word: string, prefix: string): FormulaName | undefined {
  return (Object.keys(SIGNATURES) as FormulaName[]).find((name) => {
    const full = (prefix + name).toUpperCase();
    return word === full || word.replaceAll(".", "_") === `_XLDUDF_${full.replaceAll(".", "_")}`;
  });
}

function argumentsFrom(tokens: readonly string[], first: number): string[] {
  const args = [""];
  for (let i = first, depth = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token === "(" || token === "{") depth++;
    if ((token === ")" || token === "}") && --depth < 0) break;
    if (token === "," && depth === 0) args.push("");
    else args[args.length - 1] += token;
  }
  return args;
}

/** The cells that a formula on `sheet` names by address. A range gives its two corners. */
export function areasIn(formula: string, sheet: string): Area[] {
  const references = formula.match(new RegExp(`(?:(?:${SHEET_NAME})!)?\\$?[A-Z]{1,3}\\$?\\d+`, "gu")) ?? [];
  return references.flatMap((reference) => parseArea(reference, sheet) ?? []);
}

/** The value of a constant or an array of constants; undefined for anything else. */
export function parseConstant(text: string): Range | undefined {
  const items = /^\{.*\}$/s.test(text) ? (text.slice(1, -1).match(/(?:"(?:[^"]|"")*"|[^,;"])+|;/g) ?? []) : [text];
  const rows: Cell[][] = [[]];
  for (const item of items) {
    if (item === ";") rows.push([]);
    else rows[rows.length - 1].push(parseScalar(item.trim()));
  }
  return rows.flat().includes(undefined) ? undefined : rows;
}

function parseScalar(text: string): Cell {
  if (text === "") return null;
  if (/^"(?:[^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (/^#(N\/A|[A-Z/0]+[!?])$/.test(text)) return text;
  const number = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(%?)$/i.exec(text);
  return number ? Number(number[1]) / (number[2] ? 100 : 1) : undefined;
}

export function writeFormula(
  name: FormulaName,
  prefix: string,
  args: Readonly<Record<string, string | undefined>>,
): string {
  return `=${prefix}${name}(${joined(SIGNATURES[name].map((argument) => args[argument] ?? ""))})`;
}

/** A formula with one argument of one of its calls replaced. */
export function withArgument(
  formula: string,
  { name, args, span }: WrittenCall,
  argument: ArgumentName,
  text: string,
): string {
  const written = SIGNATURES[name].map((each, i) => (each === argument ? text : (args[i] ?? "")));
  return formula.slice(0, span[0]) + joined(written) + formula.slice(span[1]);
}

function joined(args: string[]): string {
  while (args.at(-1) === "") args.pop();
  return args.join(", ");
}

/** An absolute reference, so that copying the cell that holds it does not move it. */
export function writeReference(area: Area, from: string): string {
  const address = formatArea(area, from);
  const start = address.lastIndexOf("!") + 1;
  return address.slice(0, start) + address.slice(start).replace(/[A-Z]+|\d+/g, "$$$&");
}

export function writeText(text: string): string {
  return text === "" ? "" : `"${text.replaceAll('"', '""')}"`;
}
