import {
  DEFAULT_TOOL_TIMEOUT_MS,
  type FieldError,
  type HttpMethod,
  type Tool,
  type ToolLimits,
  type ToolTier,
} from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';
import { toGate, toGateValues, type GateValues } from '../../approvals/index.ts';
import { readSchema, writeSchema } from '../schema/schema-edits.ts';
import { toOptionRows, toOptions, type OptionRow } from './option-rows.ts';

export interface HeaderRow {
  name: string;
  value: string;
  /** The server holds a value, which an empty `value` keeps. */
  isStored: boolean;
}

interface LimitValues {
  rates: { calls: NumberValue; seconds: NumberValue }[];
  maxItems: NumberValue;
  cache: { seconds: NumberValue; varyBy: string[] };
}

export interface ToolValues {
  name: string;
  description: string;
  /** As text, because the form library's deep copies would take exact numbers apart. */
  inputSchema: string;
  http: { method: HttpMethod; url: string; headers: HeaderRow[] };
  template: { text: string; options: OptionRow[]; maxOutputKB: NumberValue };
  /** Empty while it follows the method. */
  permission: ToolTier | '';
  requireApproval: boolean;
  gate: GateValues;
  idempotent: boolean;
  timeoutMs: NumberValue;
  limits: LimitValues;
}

const BLANK: ToolValues = {
  name: '',
  description: '',
  inputSchema: writeSchema({ type: 'object', properties: {} }),
  http: { method: 'POST', url: '', headers: [] },
  template: { text: '', options: [], maxOutputKB: '' },
  permission: '',
  requireApproval: false,
  gate: toGateValues(null),
  idempotent: false,
  timeoutMs: DEFAULT_TOOL_TIMEOUT_MS,
  limits: toLimitValues({}),
};

export function toToolValues(tool: Tool | undefined): ToolValues {
  if (!tool) return BLANK;

  const { http, template, gate } = tool;
  return {
    name: tool.name,
    description: tool.description,
    inputSchema: writeSchema(tool.inputSchema),
    http: http
      ? {
          method: http.method,
          url: http.url,
          headers: http.headerNames.map((name) => ({ name, value: '', isStored: true })),
        }
      : BLANK.http,
    template: template
      ? {
          text: template.text,
          options: toOptionRows(template.options),
          maxOutputKB: template.maxOutputKB,
        }
      : BLANK.template,
    permission: tool.permission,
    requireApproval: tool.requireApproval,
    gate: toGateValues(gate),
    idempotent: tool.idempotent,
    timeoutMs: tool.timeoutMs,
    limits: toLimitValues(tool.limits),
  };
}

export function toToolRequest(values: ToolValues, tool: Tool | undefined): unknown {
  const { http, template, gate, ...others } = values;
  const staysUnbound = tool?.http === null && http.url === '' && http.headers.length === 0;
  const headers = toHeaderChanges(http.headers, tool?.http?.headerNames ?? []);

  return {
    ...others,
    inputSchema: readSchema(values.inputSchema) ?? values.inputSchema,
    http: staysUnbound ? undefined : { ...http, headers },
    // Any other tool refuses the field, even without a value.
    ...(tool?.template && {
      template: {
        text: template.text,
        options: toOptions(template.options),
        maxOutputKB: optionalNumber(template.maxOutputKB),
      },
    }),
    permission: values.permission || undefined,
    gate: values.requireApproval ? toGate(gate) : null,
    timeoutMs: optionalNumber(values.timeoutMs),
    limits: toLimits(values.limits),
  };
}

function toLimitValues({ rates = [], maxItems, cache }: ToolLimits): LimitValues {
  return {
    rates,
    maxItems: maxItems ?? '',
    cache: { seconds: cache?.seconds ?? '', varyBy: cache?.varyBy ?? [] },
  };
}

function toLimits({ rates, maxItems, cache: { seconds, varyBy } }: LimitValues): unknown {
  const cache = { seconds: optionalNumber(seconds), ...(varyBy.length > 0 && { varyBy }) };
  const numeric = rates.map((rate) => ({
    calls: optionalNumber(rate.calls),
    seconds: optionalNumber(rate.seconds),
  }));
  return {
    rates: rates.length > 0 ? numeric : undefined,
    maxItems: optionalNumber(maxItems),
    cache: seconds === '' ? undefined : cache,
  };
}

/** The API merges headers: a value sets one, null removes it, and one left out is kept. */
export function toHeaderChanges(
  rows: readonly HeaderRow[],
  stored: readonly string[],
): Record<string, string | null> {
  const listed = new Set(rows.map(comparableName));
  const removed = stored.filter((name) => !listed.has(name.toLowerCase()));
  const written = rows.filter((row) => row.value !== '');

  return Object.fromEntries([
    ...removed.map((name) => [name, null] as const),
    ...written.map((row) => [row.name.trim(), row.value] as const),
  ]);
}

/** Mistakes that would vanish on the way from rows to a record. */
export function checkHeaders(rows: readonly HeaderRow[]): FieldError[] {
  const names = rows.map(comparableName);

  return rows.flatMap((row, index) => {
    const name = comparableName(row);
    const error = (message: string): FieldError[] => [{ path: 'http.headers', message }];

    if (name === '') return row.value === '' ? [] : error('Give each header a name');
    if (names.indexOf(name) !== index) return error(`${row.name} is listed twice`);
    return row.value === '' && !row.isStored ? error(`Give ${row.name} a value`) : [];
  });
}

function comparableName(row: HeaderRow): string {
  return row.name.trim().toLowerCase();
}
