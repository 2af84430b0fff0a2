import { END_RUN, type Step, type StepInput, type StepType } from '@signalbox/contracts';
import { invalid, invalidFields } from '../../platform/index.ts';
import { changeGate } from '../../tools/index.ts';

type TypedField = Exclude<keyof StepInput, 'type' | 'name' | 'key' | 'stepOrder' | 'next'>;

export interface Placement extends Pick<Step, 'id' | 'workflowId' | 'stepOrder'> {
  /** The keys that a key made from the name has to avoid. */
  takenKeys: ReadonlySet<string>;
  /** What comes before the name of a field in an error, such as `steps.2.`. */
  prefix: string;
}

const FIELDS_OF: Record<StepType, TypedField[]> = {
  AGENT: ['agentId', 'action'],
  TOOL: ['tool', 'arguments'],
  APPROVAL: ['gate', 'arguments'],
  CONDITION: ['expression', 'otherwise'],
  TRANSFORM: ['template'],
};

/** A whole step from the fields that were given. */
export function buildStep(input: StepInput, placement: Placement): Step {
  const { takenKeys, prefix, ...place } = placement;
  const type = input.type ?? 'AGENT';
  refuseForeignFields(input, type, prefix);

  const required = <Field extends TypedField>(
    field: Field,
  ): Exclude<StepInput[Field], undefined> => {
    const value = input[field];
    if (value === undefined)
      throw invalid(prefix + field, `Required for a step of the type ${type}`);
    return value as Exclude<StepInput[Field], undefined>;
  };
  const name = input.name ?? input.agentId ?? input.tool ?? input.gate?.name ?? titleOf(type);
  const key = input.key ?? keyFor(name, takenKeys);
  const shared = { ...place, name, key, next: input.next ?? null };

  switch (type) {
    case 'AGENT':
      return { ...shared, type, agentId: required('agentId'), action: required('action') };
    case 'TOOL':
      return { ...shared, type, tool: required('tool'), arguments: input.arguments ?? {} };
    case 'APPROVAL': {
      const gate = changeGate(null, input.gate ?? {}, `${prefix}gate`);
      return { ...shared, type, gate, arguments: input.arguments ?? null };
    }
    case 'CONDITION': {
      const otherwise = input.otherwise ?? END_RUN;
      return { ...shared, type, expression: required('expression'), otherwise };
    }
    case 'TRANSFORM':
      return { ...shared, type, template: required('template') };
  }
}

function refuseForeignFields(input: StepInput, type: StepType, prefix: string): void {
  const foreign = [...new Set(Object.values(FIELDS_OF).flat())].filter(
    (field) => input[field] !== undefined && !FIELDS_OF[type].includes(field),
  );
  if (foreign.length === 0) return;
  const message = `Not a field of a step of the type ${type}`;
  throw invalidFields(foreign.map((field) => ({ path: prefix + field, message })));
}

function titleOf(type: StepType): string {
  return type.charAt(0) + type.slice(1).toLowerCase();
}

/** "Look up the order" becomes `look_up_the_order`, and then `look_up_the_order_2`. */
function keyFor(name: string, taken: ReadonlySet<string>): string {
  const words = name
    .normalize('NFKD')
    .replaceAll(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const stem =
    (words ?? [])
      .join('_')
      .replace(/^[\d_]+/, '')
      .slice(0, 56) || 'step';

  let key = stem;
  for (let count = 2; taken.has(key); count++) key = `${stem}_${count}`;
  return key;
}
