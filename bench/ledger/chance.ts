let state = 1;

/** From 0 up to 1, and the same series in every run. */
export function random(): number {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

/** From 0 up to `count`, by Zipf's law: a rank's chance falls in proportion to it. */
export function rankUpTo(count: number): number {
  return Math.floor((count + 1) ** random()) - 1;
}

export function pickByShare<const Name extends string, const Rest extends string>(
  shares: Record<Name, number>,
  otherwise: Rest,
): Name | Rest {
  let left = random();
  for (const [name, share] of Object.entries<number>(shares)) {
    left -= share;
    if (left < 0) return name as Name;
  }
  return otherwise;
}
