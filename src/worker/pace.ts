const BETWEEN_MS = 250;
/** Telling takes no more than about one part in so many of the time. */
const THRIFT = 10;

/** Passes on a few a second of many offers, and makes only those. The clock decides what is shown, and never a result. */
export function paced<Value>(tell: (value: Value) => void): (make: () => Value) => void {
  // The first is never dropped, since the next may be seconds away.
  let due = 0;
  return (make) => {
    const start = performance.now();
    if (start < due) return;
    tell(make());
    due = start + Math.max(BETWEEN_MS, THRIFT * (performance.now() - start));
  };
}
