import { messageOf } from '../errors.ts';

interface Issue {
  message: string;
  path?: (PropertyKey | { key: PropertyKey })[];
}

/** Zod and its like are standard schemas. `jsonSchema()` and `zodSchema()` have `validate`. */
interface Schema {
  '~standard'?: { validate(value: unknown): Promise<{ issues?: Issue[] }> };
  validate?(value: unknown): Promise<{ success: boolean; error?: unknown }>;
}

/** The AI SDK validates only what the model wrote, so a changed input is validated here. */
export async function problemWith(
  input: unknown,
  inputSchema: unknown,
): Promise<string | undefined> {
  const isLazy = typeof inputSchema === 'function' && !('~standard' in inputSchema);
  const schema = (isLazy ? (inputSchema as () => unknown)() : inputSchema) as Schema | undefined;

  let problem: string | undefined;
  if (schema?.['~standard']) {
    const { issues } = await schema['~standard'].validate(input);
    problem = issues?.map(describe).join('; ');
  } else {
    const result = await schema?.validate?.(input);
    if (result?.success === false) problem = messageOf(result.error);
  }
  return problem && `That input does not fit the tool's schema: ${problem}`;
}

function describe({ message, path = [] }: Issue): string {
  const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return field ? `${field}: ${message}` : message;
}
