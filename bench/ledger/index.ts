import { WITH_PROBE } from '../memory/gauges.ts';
import { setStage } from '../stage.ts';
import { foundCompany } from './company.ts';
import { measureReads } from './reads.ts';
import { measureExport, measureVerification } from './whole.ts';

const SESSIONS = 100_000;

export async function measureLedger(
  postgresUrl: string,
  resources: AsyncDisposableStack,
): Promise<void> {
  const found = async (sessions: number) =>
    foundCompany(await setStage(postgresUrl, resources, WITH_PROBE), sessions);
  const [tenth, whole] = [await found(SESSIONS / 10), await found(SESSIONS)];

  await measureReads(tenth, whole);
  await measureVerification(tenth);
  await measureVerification(whole);
  await measureExport(whole);
}
