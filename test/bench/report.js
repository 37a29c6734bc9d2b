const figure = (value) =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US", { maximumFractionDigits: 3 });

export const showTime = (ms) => (ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);
export const showRatio = (ratio, atLeast = false) => `${atLeast ? "> " : ""}${figure(ratio)}×`;

export function printTable(title, heading, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([`\n### ${title}\n`, line(heading), line(heading.map(() => "---")), ...rows.map(line)].join("\n"));
}

export const count = (number) => number.toLocaleString("en-US");

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

const verdicts = [];

export const judge = (work, target, reached, met) => verdicts.push([work, target, reached, met ? "yes" : "**no**"]);

export const printVerdicts = () => printTable("Targets", ["Work", "Target", "Reached", "Met"], verdicts);
