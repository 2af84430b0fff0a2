import { runInNewContext } from 'node:vm';

/**
 * Stands in for n8n, which is too large to install for a test: it follows a workflow's connections,
 * works out its expressions and makes its requests. `onWait` takes the place of a Wait node's time.
 */
export async function runWorkflow(
  { nodes, connections }: any,
  options: {
    runId: string;
    headers: Record<string, string>;
    onWait: (item: any) => Promise<unknown>;
  },
): Promise<Map<string, any>> {
  const outputs = new Map<string, any>();
  let item: any = {};
  const evaluate = (code: string) =>
    runInNewContext(`(${code})`, {
      $json: item,
      $workflow: { id: 'workflow' },
      $execution: { id: options.runId },
      $: (name: string) => ({ item: { json: outputs.get(name) } }),
    });
  const valueOf = (text: string) => {
    if (!text.startsWith('=')) return text;
    const whole = /^=\{\{((?:(?!\}\}).)*)\}\}$/.exec(text)?.[1];
    return whole
      ? evaluate(whole)
      : text.slice(1).replaceAll(/\{\{(.*?)\}\}/g, (_all, code) => evaluate(code));
  };

  for (let node = nodes[0]; node;) {
    const { type, name, parameters } = node;
    let branch = 0;
    if (type.endsWith('.set')) {
      const fields = parameters.assignments.assignments.map((field: any) => [
        field.name,
        valueOf(field.value),
      ]);
      item = Object.fromEntries(fields);
    } else if (type.endsWith('.httpRequest')) {
      const headers = { ...options.headers, 'content-type': 'application/json' };
      const request = { method: parameters.method, headers, body: valueOf(parameters.jsonBody) };
      const response = await fetch(valueOf(parameters.url), request);
      if (!response.ok) throw new Error(`${name}: ${await response.text()}`);
      item = await response.json();
    } else if (type.endsWith('.if')) {
      const [{ leftValue, rightValue }] = parameters.conditions.conditions;
      branch = valueOf(leftValue) === rightValue ? 0 : 1;
    } else if (type.endsWith('.wait')) {
      await options.onWait(item);
    }
    outputs.set(name, item);
    const next = connections[name]?.main[branch][0].node;
    node = nodes.find((each: any) => each.name === next);
  }
  return outputs;
}
