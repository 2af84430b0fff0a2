export const { DATABASE_URL = '', MODEL_URL = '', MODEL = '', TOOL_URL = '' } = process.env;

export const ADDRESS = { host: '127.0.0.1', port: Number(process.env.PORT) };
export const INSTRUCTIONS = 'Refund the order.';
export const TOOL = { name: 'refund', description: 'Refunds an order' };
/** One for each run that can be under way, so that none waits for a connection. */
export const POOL_SIZE = 20;

export async function postJson<Answer>(url: string, body: object): Promise<Answer> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return (await response.json()) as Answer;
}
