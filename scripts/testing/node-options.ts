const UNOPTIMISED_WASM = new URL(
  '../../apps/api/test/support/unoptimised-wasm.js',
  import.meta.url,
);

/** For `NODE_OPTIONS`. It halves the CPU time of an embedded database that lives for seconds. */
export const QUICK_DATABASE_OPTIONS = `--import=${UNOPTIMISED_WASM.href}`;

/** Node's arguments that spare a process the garbage collections of a heap that starts small. */
export const ROOMY_HEAP = ['--min-semi-space-size=16', '--initial-old-space-size=256'];
