import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { hasTestData, readTestData } from '../../../test/support/test-data.ts';
import { Extractor, textOf, UnreadableFileError } from './index.ts';

interface Sample {
  file: string;
  outcome: 'indexed' | 'failed';
  contains: string[];
  absent: string[];
  reason?: string;
}

const hasSamples = hasTestData('extraction from real documents');
const samples: Sample[] = hasSamples ? JSON.parse(readTestData('documents/expected.json')) : [];

describe.runIf(hasSamples)('real documents', () => {
  const extractor = new Extractor();
  afterAll(() => extractor.close());

  function extract(name: string) {
    const bytes = readFileSync(join(process.env.SIGNALBOX_TEST_DATA!, 'documents', name));
    return extractor.extract({ name, bytes });
  }

  it.each(samples.filter(({ outcome }) => outcome === 'indexed'))('reads $file', async (sample) => {
    const text = textOf((await extract(sample.file)).blocks).replace(/[^\S\ufeff]+/g, ' ');
    expect(sample.contains.filter((phrase) => !text.includes(phrase))).toEqual([]);
    expect(sample.absent.filter((phrase) => text.includes(phrase))).toEqual([]);
  });

  it.each(samples.filter(({ outcome }) => outcome === 'failed'))(
    'refuses $file',
    async (sample) => {
      const extraction = extract(sample.file);
      await expect(extraction).rejects.toThrow(UnreadableFileError);
      await expect(extraction).rejects.toThrow(sample.reason);
    },
  );
});
