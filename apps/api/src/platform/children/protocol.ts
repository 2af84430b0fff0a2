/** What a child process can be asked, by name. */
export type OperationsOf<Operations> = Record<
  keyof Operations,
  (...given: never[]) => Promise<unknown>
>;

export interface Request<Name = string> {
  id: number;
  name: Name;
  given: unknown[];
}

export type Reply = { id: number } & ({ result: unknown } | { error: string });

export interface WatchdogSettings {
  parentPid: number;
  memoryBytes: number;
}

/** V8 writes this to stderr when the heap is full, and so does the watchdog. */
export const OUT_OF_MEMORY = 'out of memory';
