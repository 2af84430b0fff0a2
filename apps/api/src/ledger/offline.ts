// What `signalbox verify` needs. Nothing here loads server code.
export { publicKeyToHex } from './checkpoints/signatures.ts';
export { textOf } from './export/text-file.ts';
export { verifyFile } from './export/verify-file.ts';
