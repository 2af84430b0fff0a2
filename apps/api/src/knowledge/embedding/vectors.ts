export type Vector = ArrayLike<number>;

/** As pgvector reads it. */
export function vectorText(vector: Vector): string {
  return `[${Array.from(vector, (value) => value.toPrecision(7)).join(',')}]`;
}

export function dot(a: Vector, b: Vector): number {
  return Array.from(a).reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);
}

export function cosine(a: Vector, b: Vector): number {
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
