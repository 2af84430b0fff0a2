import type { AgentTemplate, Import, ImportResult } from '@signalbox/contracts';
import { request } from '../../lib/api.ts';
import { change, resourcesQuery, type Query } from '../../lib/queries.ts';

export const importsQuery: Query<Import[]> = resourcesQuery('/imports');
export const templatesQuery: Query<AgentTemplate[]> = resourcesQuery('/agent-templates');

type Fields = Record<string, string | undefined>;

export function previewImport(file: File, fields: Fields): Promise<ImportResult> {
  return request('POST', '/imports', { params: { dryRun: 'true' }, body: formOf(file, fields) });
}

export function sendImport(file: File, fields: Fields): Promise<ImportResult> {
  return change('resources', 'POST', '/imports', formOf(file, fields));
}

function formOf(file: File, fields: Fields): FormData {
  const form = new FormData();
  form.set('file', file);
  for (const [name, value] of Object.entries(fields)) if (value) form.set(name, value);
  return form;
}
