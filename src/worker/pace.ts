/** Work that is done sooner than this shows nothing in between. */
const FIRST_MS = 300;
const BETWEEN_MS = 250;
/** Telling takes no more than about one part in so many of the time. */
const THRIFT = 10;

/** Passes on a few a second of many offers, and makes only those. The clock decides what is shown, and never a result. */
export function paced<Value>(tell: (value: Value) => void): (make: () => Value) => void {
  let due = performance.now() + FIRST_MS;
  return (make) => {
    const start = performance.now();
    if (start < due) return;
    tell(make());
    due = start + Math.max(BETWEEN_MS, THRIFT * (performance.now() - start));
  };
}
