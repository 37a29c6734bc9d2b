/** A figure that is not proven, by its bounds. An end that is not known is null. */
export interface Span {
  readonly from: number | null;
  readonly to: number | null;
}

export function spanInWords({ from, to }: Span, write: (figure: number) => string, note = "(not proven)"): string {
  const [low, high] = [from, to].map((end) => (end === null ? null : write(end)));
  const range = low && high ? `${low} to ${high}` : low ? `at least ${low}` : high ? `at most ${high}` : "unknown";
  return `${range} ${note}`;
}
