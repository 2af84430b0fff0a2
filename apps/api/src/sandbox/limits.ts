const MIB = 1024 * 1024;

export const CODE_LIMITS = {
  codeCharacters: 100_000,
  /** From when the code starts. Waiting for a turn and loading the engine do not count. */
  timeMs: 10_000,
  /** All of the engine's memory, its own data and stack included. */
  memoryBytes: 128 * MIB,
  stackBytes: MIB,
  resultCharacters: 100_000,
  consoleCharacters: 20_000,
  /** On one server. */
  atOnce: 4,
};
export type CodeLimits = typeof CODE_LIMITS;
