import type { Client } from './client.ts';
import { unique } from './given.ts';
import { reaches } from './signalbox.ts';

export function givenWorkflow(api: Client, steps: object[]): Promise<any> {
  return api.make('/workflows', { name: unique('workflow'), steps });
}

/** Starts a run, and gives it once it has this status. */
export async function runUntil(
  api: Client,
  workflow: { id: string },
  status: string,
  body: object = { input: 'Go' },
) {
  const { runId, sessionId } = await api.make(`/workflows/${workflow.id}/run`, body);
  const path = `/workflows/runs/${runId}`;
  const run = await reaches(api, path, status);
  return {
    run,
    path,
    sessionId: sessionId as string,
    session: `/sessions/${sessionId}`,
    approval: `/approvals/${run.approvalIds[0]}`,
  };
}

/** Each step that ran, as `key: STATUS`. */
export function trailOf(run: any): string[] {
  return run.stepRuns.map(({ key, status }: any) => `${key}: ${status}`);
}
