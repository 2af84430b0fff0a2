// What `signalbox verify` needs. Nothing here loads server code.
export { publicKeyToHex } from './checkpoints/signatures.ts';
export { verifyFile } from './export/verify-file.ts';
