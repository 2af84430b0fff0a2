import type { Risk } from '@signalbox/contracts';
import { sourceOf } from './built-in-tool.ts';
import type { ToolRow } from './tool.entity.ts';

/** What a reviewer should know about any call of this tool. */
export function risksOf(tool: ToolRow): Risk[] {
  const { permission, http, idempotent } = tool;
  const host = sourceOf(tool);
  const risks: Risk[] = [];
  if (permission === 'admin')
    risks.push({ level: 'DANGER', text: 'This is an administrative tool.' });
  if (http?.method === 'DELETE')
    risks.push({ level: 'DANGER', text: `It deletes data at ${host}.` });
  else if (permission !== 'read')
    risks.push({ level: 'WARNING', text: `It changes data at ${host}.` });
  if (permission !== 'read' && !idempotent)
    risks.push({ level: 'INFO', text: 'A second call would have its effect again.' });
  return risks;
}
