import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.SIGNALBOX_TEST_DATA;

/** Whether the sample data is there. If it is not, this says aloud what is skipped. */
export function hasTestData(what: string): boolean {
  if (!folder) process.stderr.write(`!!! SKIPPED ${what}: SIGNALBOX_TEST_DATA is not set\n`);
  return Boolean(folder);
}

export function readTestData(path: string): string {
  return readFileSync(join(folder!, path), 'utf8');
}

export function recordedConversations(): { id: string; messages: any[] }[] {
  const lines = readTestData('traces/conversations.jsonl').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}
