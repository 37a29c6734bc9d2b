/** Numbers keys in order of first appearance. A Map takes several times as long to fill with new strings. */
export class KeyIndex {
  readonly keys: string[] = [];
  /** Open addressing: pairs of a key's hash, and its number plus 1. At most half of them are in use. */
  private slots = new Int32Array(32);

  /** -1 if the key has not been added. */
  find(key: string): number {
    return this.slots[this.slotOf(key, hashOf(key)) + 1] - 1;
  }

  /** The key's number, which is the next one if it is new. */
  add(key: string): number {
    if (4 * this.keys.length >= this.slots.length) this.grow();
    const hash = hashOf(key);
    const slot = this.slotOf(key, hash);
    this.slots[slot] = hash;
    return (this.slots[slot + 1] ||= this.keys.push(key)) - 1;
  }

  /** The pair that holds the key, or else the empty one where it belongs. */
  private slotOf(key: string, hash: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0 && (slots[slot] !== hash || keys[slots[slot + 1] - 1] !== key))
      slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(4 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const slot = this.slotOf(this.keys[old[from + 1] - 1], old[from]);
      this.slots[slot] = old[from];
      this.slots[slot + 1] = old[from + 1];
    }
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose a slot. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}
