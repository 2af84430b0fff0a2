import { TOOL_TIERS, type ArgumentPlace } from '@signalbox/contracts';
import { z } from 'zod';
import type { DeclaredCredential, DeclaredTool } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { inputSchemaOf, withDefault } from '../schemas.ts';
import { describe, FILLED_TEXT, FLAG, isSafe, listed, METHOD, NAME, PATH } from '../values.ts';
import { Constraints } from './constraints.ts';
import { readInputs, type Input } from './inputs.ts';

const TIER = z.enum(TOOL_TIERS);
const FIELDS = [
  'name',
  'description',
  'method',
  'path',
  'permission',
  'consent_required',
  'inputs',
  'output',
  'constraints',
];

export function readCapability(field: Field, security: DeclaredCredential[][]): DeclaredTool {
  field.warnOfOthers(FIELDS);
  // Passed over like other unknown fields, a slip here would leave the tool without its gate.
  for (const member of field.members()) {
    if (/consent/i.test(member.key) && member.key !== 'consent_required')
      member.fault('Unknown field; it is spelt consent_required');
  }

  const method = field.at('method').needed().read(METHOD) ?? 'GET';
  const path = field.at('path').needed().read(PATH) ?? '/';
  const permission = field.at('permission').needed().read(TIER) ?? 'read';
  const needsConsent = field.at('consent_required').read(FLAG) ?? false;

  const inputs = readInputs(field);
  const constraints = new Constraints(field, inputs);
  for (const input of inputs) {
    input.schema = withDefault(input.schema, input.field.at('default'));
    if (input.place === 'body' && (method === 'GET' || method === 'HEAD'))
      input.field.at('in').fault(`A ${method} request has no body`);
  }

  return {
    name: field.at('name').needed().read(NAME) ?? '',
    description: describe(
      field.at('description').needed().read(FILLED_TEXT),
      listed('Limits', constraints.notes),
      listed(
        'Returns',
        field
          .at('output')
          .members()
          .map((output) => describeOutput(output)),
      ),
    ),
    inputSchema: inputSchemaOf(field, inputs, constraints.keywords),
    permission,
    requireApproval: needsConsent || permission === 'admin',
    idempotent: isSafe(method),
    limits: constraints.limits,
    forbidden: false,
    request: { method, path, places: placesOf(inputs) },
    security,
  };
}

function placesOf(inputs: Input[]): Record<string, ArgumentPlace> {
  return Object.fromEntries(
    inputs.flatMap(({ name, place }) => (place ? [[name, { in: place }]] : [])),
  );
}

function describeOutput(output: Field): string {
  const { value } = output.at('description');
  return typeof value === 'string' && value !== output.key ? `${output.key}: ${value}` : output.key;
}
