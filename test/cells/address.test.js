import { expect, test } from "vitest";
import { formatArea, parseArea } from "../../src/cells/address.ts";

test.each([
  ["$E$5:a1", "Here!A1:E5"],
  ["'Bob''s plan'!B2", "'Bob''s plan'!B2"],
  ["Лист1!A:C", "'Лист1'!A1:C1048576"],
  ["'A1'!2:3", "'A1'!A2:XFD3"],
])("%s is %s", (reference, address) => {
  expect(formatArea(parseArea(reference, "Here"))).toBe(address);
});

test.each(["Losses", "TAX", "7", "A1:B", "XFE1", "[Book2]Sheet1!A1", "Jan:Mar!A1", "-Data!B2", "B1+Data!C1", ""])(
  "%j is no area",
  (text) => {
    expect(parseArea(text, "Here")).toBeNull();
  },
);

test.each(["Цех№1", "ที่ตั้ง", "योजना", "予算（案）", "\u3000計画", "Q1–Q2", "€", "📈", 'a"b'])(
  "the sheet %j can come without quotes",
  (sheet) => {
    expect(parseArea(`${sheet}!B2:C3`, "Here")).toEqual({ sheet, row: 1, column: 1, rows: 2, columns: 2 });
  },
);
