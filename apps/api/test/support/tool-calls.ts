import type { Given } from './given.ts';
import type { Sample } from './sample-calls.ts';

/** Valid calls of the routes that try a tool out. */
export async function toolCalls(given: Given): Promise<Record<string, () => Sample>> {
  const { id } = await given.tool();
  const call = () => ({ path: { id }, body: { input: {} } });
  return { 'POST /tools/{id}/preview': call, 'POST /tools/{id}/test': call };
}
