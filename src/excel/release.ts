/**
 * Excel sends finished results in batches, and refuses a batch of over 5 MB. It then tries the same batch again, so the
 * cells stay #BUSY!. Nothing tells when a batch has left, so a result is held back until those that could share its batch
 * have had time to go.
 */

/** The largest result. The rest is left for small ones, and for what the runtime wraps around them. */
export const SPILL_BYTES = 4_500_000;
const BATCH_BYTES = 4_900_000;
const BYTES_PER_RESULT = 100;
/** The runtime waits for the batch before, and then for up to two seconds. */
const PAUSE_MS = 2500;
/** A slow connection's 4 Mbit/s. */
const BYTES_PER_MS = 500;

export class Release {
  /** The results that may not have left yet, in order. */
  private readonly waiting: { readonly bytes: number; readonly leftBy: number }[] = [];
  private waitingBytes = 0;
  /** When those that have left will have arrived. */
  private arrivedBy = 0;

  /** Resolves when a result of so many bytes can be handed to Excel. */
  async room(size: number, signal?: AbortSignal): Promise<void> {
    const bytes = size + BYTES_PER_RESULT;
    for (this.forget(); this.waitingBytes > 0 && this.waitingBytes + bytes > BATCH_BYTES; this.forget()) {
      await new Promise((resolve) => setTimeout(resolve, Math.ceil(this.waiting[0].leftBy - performance.now())));
      signal?.throwIfAborted();
    }
    const now = performance.now();
    // A batch that is on its way holds the next one up.
    const leftBy = Math.max(this.arrivedBy, now + this.waitingBytes / BYTES_PER_MS) + PAUSE_MS;
    this.waiting.push({ bytes, leftBy: Math.max(leftBy, this.waiting.at(-1)?.leftBy ?? 0) });
    this.waitingBytes += bytes;
  }

  private forget(): void {
    const kept = this.waiting.findIndex(({ leftBy }) => leftBy > performance.now());
    for (const { bytes, leftBy } of this.waiting.splice(0, kept < 0 ? Infinity : kept)) {
      this.waitingBytes -= bytes;
      this.arrivedBy = Math.max(this.arrivedBy, leftBy) + bytes / BYTES_PER_MS;
    }
  }
}
