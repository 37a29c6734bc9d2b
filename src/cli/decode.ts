import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { EXIT, Failure } from "./failure.js";

const MARKS: readonly [string, Buffer][] = [
  ["utf-32le", Buffer.from([0xff, 0xfe, 0, 0])],
  ["utf-32be", Buffer.from([0, 0, 0xfe, 0xff])],
  ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf-16le", Buffer.from([0xff, 0xfe])],
  ["utf-16be", Buffer.from([0xfe, 0xff])],
];

const SAMPLE_BYTES = 65_536;

/** The text of a file, in the encoding that it marks, that the user gives, or that its bytes suggest. */
export function decode(file: string, bytes: Buffer, given: string | undefined): string {
  if (given !== undefined && !iconv.encodingExists(given)) {
    throw new Failure(
      `The encoding "${String(given)}" is not known. Try utf-8, windows-1251 or windows-1252.`,
      EXIT.badCommand,
    );
  }
  const marked = MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark))?.[0];
  const encoding = marked ?? given ?? detect(bytes);
  // The DOS end-of-file mark is the one control character that text may end in.
  const text = iconv.decode(bytes, encoding).replace(/\p{Cc}$/u, "");
  if (text.includes("\0") || /[^\P{Cc}\s]{2}/u.test(text.slice(0, SAMPLE_BYTES))) {
    throw new Failure(`${file} is not a text file or a workbook, or it is damaged. Save the table as CSV or .xlsx.`);
  }
  if (encoding.startsWith("windows") && !given) {
    console.error(
      `allocate: ${file} is not UTF-8, so it was read as ${encoding}. If names look wrong, give --encoding.`,
    );
  }
  return text;
}

function detect(bytes: Buffer): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  // Digits and separators in UTF-16 have a zero in every other byte.
  if (zerosAt(1) > sample.length / 8) return "utf-16le";
  if (zerosAt(0) > sample.length / 8) return "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  // Cyrillic words consist of high bytes; Western words have one here and there.
  let alone = 0;
  let inRuns = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0xc0) continue;
    if (bytes[i - 1] >= 0xc0 || bytes[i + 1] >= 0xc0) inRuns++;
    else alone++;
  }
  return inRuns > 2 * alone && inRuns > 2 ? "windows-1251" : "windows-1252";
}
