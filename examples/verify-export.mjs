// Verifies a Signalbox export by the rules of docs/ledger-format.md, with nothing but Node 22.
// Usage: node verify-export.mjs FILE PUBLIC_KEY_IN_HEX
/* oxlint-disable typescript/no-unsafe-argument, typescript/no-unsafe-assignment, typescript/no-unsafe-call, typescript/no-unsafe-member-access, typescript/no-unsafe-return -- plain JavaScript */
import { createHash, verify } from 'node:crypto';
import { readFileSync } from 'node:fs';

const [file, publicKey] = process.argv.slice(2);
const ZEROS = '0'.repeat(64);
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

function check(holds, fault) {
  if (holds) return;
  console.log(`INVALID: ${fault}`);
  process.exit(1);
}

// Signalbox writes numbers in their canonical spelling, so each keeps the text that it has.
const keepNumber = (_key, value, { source }) =>
  typeof value === 'number' ? JSON.rawJSON(source) : value;

function canonical(value) {
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  if (typeof value !== 'object' || !value || JSON.isRawJSON(value)) return JSON.stringify(value);
  const member = (name) => `${JSON.stringify(name)}:${canonical(value[name])}`;
  return `{${Object.keys(value).sort().map(member).join(',')}}`;
}

function checkSignature(purpose, { signature, ...signed }) {
  const x = Buffer.from(publicKey, 'hex').toString('base64url');
  const key = { format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } };
  const message = Buffer.from(`signalbox ${purpose} 1\n${canonical(signed)}`);
  check(verify(null, message, key, Buffer.from(signature, 'hex')), `the ${purpose} signature`);
}

function checkSession({ session, events, seal }) {
  const { sessionId } = seal;
  let previous = ZEROS;
  for (const [index, { hash, ...event }] of events.entries()) {
    const place = `session ${sessionId}, event ${index + 1}`;
    check(event.seq.rawJSON === String(index + 1) && event.prevHash === previous, place);
    check(sha256(canonical({ sessionId, ...event })) === hash, place);
    previous = hash;
  }
  check(seal.hash === previous, `the end of session ${sessionId}`);
  check(seal.sessionHash === sha256(canonical(session)), `the summary of session ${sessionId}`);
  check(seal.damage.length === 0, seal.damage[0]);
  checkSignature('session-export', seal);
}

const lines = readFileSync(file, 'utf8').trim().split('\n');
const documents = lines.map((line) => JSON.parse(line, keepNumber));
const end = documents.at(-1).format === 'signalbox-bulk-end' ? documents.pop() : undefined;
documents.forEach(checkSession);

if (end) {
  const digest = documents.reduce((soFar, { seal }) => sha256(soFar + seal.signature), ZEROS);
  check(end.digest === digest, 'sessions were removed, added or reordered');
  checkSignature('bulk-export', end);
} else {
  check(documents.length === 1 && !documents[0].seal.bulk, 'the closing line is missing');
}
console.log('VALID');
