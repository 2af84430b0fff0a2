import { stringify } from 'yaml';

export function uploadOf(file: object | string, fields: Record<string, string> = {}): FormData {
  const form = new FormData();
  form.set('file', new Blob([typeof file === 'string' ? file : stringify(file)]), 'tools.yaml');
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

export function capabilityOf(name: string, fields: object = {}) {
  return {
    name,
    description: name,
    method: 'GET',
    path: `/${name}`,
    permission: 'read',
    ...fields,
  };
}

/** In the flat dialect. */
export function pasoOf(name: string, baseUrl: string, capabilities: object[], rest: object = {}) {
  return { name, version: '1.0.0', base_url: baseUrl, capabilities, ...rest };
}
