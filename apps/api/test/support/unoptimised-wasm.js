// Loaded into the tests' embedded databases. They live for seconds, and V8 would spend longer on
// optimising Postgres than that could ever save.
import { basename } from 'node:path';
import { setFlagsFromString } from 'node:v8';

// NODE_OPTIONS also reaches the server, where a changed flag would only void Node's compiled code.
if (/^database-(process|host)\./.test(basename(process.argv[1] ?? ''))) {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  // Otherwise every call would still gather figures for the optimiser.
  setFlagsFromString('--no-wasm-inlining');
  setFlagsFromString('--no-wasm-inlining-call-indirect');
  // Most functions of Postgres are never called.
  setFlagsFromString('--wasm-lazy-validation');
}
