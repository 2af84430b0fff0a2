import { readRetrievalSet } from '../../apps/api/test/support/retrieval-sets.ts';
import { hasTestData } from '../../apps/api/test/support/test-data.ts';
import type { Stage } from '../stage.ts';
import { measureIngestion } from './ingestion.ts';
import { measureQuality } from './quality.ts';
import { measureScale } from './scale.ts';
import { seedChunks } from './seed.ts';

export async function measureKnowledge(stage: Stage): Promise<void> {
  if (!hasTestData('the knowledge benchmark')) return;

  const cisi = readRetrievalSet('cisi');
  await measureQuality(
    'CISI',
    await measureIngestion(stage, 'CISI', cisi.files),
    cisi.queries,
    0.455,
  );

  const { files, queries } = readRetrievalSet('scifact');
  const library = await measureIngestion(stage, 'SciFact', files);
  await measureQuality('SciFact', library, queries, 0.73);

  await seedChunks(stage.databaseUrl, library.id);
  await measureScale(
    stage,
    library,
    queries.map(({ text }) => text),
  );
}
