const VERSION = /<Version>\s*([\d.]+)\s*<\/Version>/;
/** The schema allows five digits in each of four parts. */
const PART_LIMIT = 100_000n;
const PLACES = [3n, 2n, 1n, 0n].map((power) => PART_LIMIT ** power);

export function versionOf(manifest: string): string {
  return VERSION.exec(manifest)?.[1] ?? "0";
}

function rankOf(manifest: string): bigint {
  const parts = versionOf(manifest).split(".");
  return PLACES.reduce((rank, place, i) => rank + place * BigInt(parts[i] ?? 0), 0n);
}

/** Office takes up a changed manifest only if its version is higher. This gives `manifest` the version to replace `former`. */
export function succeeding(former: string, manifest: string): string {
  const [before, after] = [former, manifest].map((text) => text.replace(VERSION, "").replaceAll("\r", ""));
  const rank = rankOf(former) + BigInt(before !== after);
  if (rankOf(manifest) >= rank) return manifest;
  return manifest.replace(
    VERSION,
    `<Version>${PLACES.map((place) => (rank / place) % PART_LIMIT).join(".")}</Version>`,
  );
}
