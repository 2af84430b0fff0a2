// Loaded into the tests' embedded databases. They live for seconds, and V8 would spend longer on
// optimising Postgres than that could ever save.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--no-wasm-dynamic-tiering');
setFlagsFromString('--no-wasm-tier-up');
