import type { UseFormReturnType } from '@mantine/form';
import {
  createScheduleSchema,
  DATE_VARIABLES,
  type FieldError,
  type Schedule,
} from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';
import { checkInput, fromTemplate, toTemplate, type InputValues } from './input-values.ts';

export interface VariableRow {
  name: string;
  value: string;
}

type HeldAsSent =
  | 'name'
  | 'description'
  | 'targetType'
  | 'targetId'
  | 'cronExpression'
  | 'timezone'
  | 'retryBackoff'
  | 'alertChannelIds'
  | 'enabled'
  | 'allowConcurrent'
  | 'catchUp';

export interface ScheduleValues extends Pick<Schedule, HeldAsSent>, InputValues {
  variables: VariableRow[];
  maxRetries: NumberValue;
  retryDelaySeconds: NumberValue;
  failureWebhookUrl: string;
  /** Empty for the system. */
  userId: string;
}

export interface FieldsProps {
  fields: UseFormReturnType<ScheduleValues>;
}

const TARGET_NOUNS = { AGENT: 'an agent', WORKFLOW: 'a workflow', SUITE: 'a suite' };

export function newScheduleValues(timezone: string): ScheduleValues {
  return {
    name: '',
    description: '',
    targetType: 'AGENT',
    targetId: '',
    cronExpression: '0 9 * * *',
    timezone,
    ...fromTemplate(null),
    variables: [],
    maxRetries: 0,
    retryDelaySeconds: 60,
    retryBackoff: 'FIXED',
    failureWebhookUrl: '',
    alertChannelIds: [],
    enabled: true,
    allowConcurrent: false,
    catchUp: 'LATEST',
    userId: '',
  };
}

export function toScheduleValues(schedule: Schedule): ScheduleValues {
  return {
    name: schedule.name,
    description: schedule.description,
    targetType: schedule.targetType,
    targetId: schedule.targetId,
    cronExpression: schedule.cronExpression,
    timezone: schedule.timezone,
    ...fromTemplate(schedule.inputTemplate),
    variables: Object.entries(schedule.variables).map(([name, value]) => ({ name, value })),
    maxRetries: schedule.maxRetries,
    retryDelaySeconds: schedule.retryDelaySeconds,
    retryBackoff: schedule.retryBackoff,
    failureWebhookUrl: schedule.failureWebhookUrl ?? '',
    alertChannelIds: schedule.alertChannelIds,
    enabled: schedule.enabled,
    allowConcurrent: schedule.allowConcurrent,
    catchUp: schedule.catchUp,
    userId: schedule.userId ?? '',
  };
}

/** A suite takes no input, so what was typed for another kind of target is left out. */
function applicable(values: ScheduleValues): ScheduleValues {
  if (values.targetType !== 'SUITE') return values;
  return { ...values, ...fromTemplate(null), variables: [] };
}

export function toScheduleRequest(typed: ScheduleValues): object {
  const values = applicable(typed);
  const { inputFormat: _inputFormat, ...sent } = values;
  return {
    ...sent,
    inputTemplate: toTemplate(values),
    variables: Object.fromEntries(
      filledIn(values.variables).map(({ name, value }) => [name, value]),
    ),
    maxRetries: optionalNumber(values.maxRetries) ?? 0,
    retryDelaySeconds: optionalNumber(values.retryDelaySeconds) ?? 0,
    failureWebhookUrl: values.failureWebhookUrl.trim() || null,
    userId: values.userId || null,
  };
}

function filledIn(rows: VariableRow[]): VariableRow[] {
  return rows
    .map(({ name, value }) => ({ name: name.trim(), value }))
    .filter(({ name, value }) => name !== '' || value !== '');
}

/** What the request no longer shows, or what its schema says too curtly. */
export function checkScheduleValues(typed: ScheduleValues): FieldError[] {
  const values = applicable(typed);
  const { targetType, targetId } = values;
  const messages = {
    targetId: targetId === '' && `Choose ${TARGET_NOUNS[targetType]}`,
    inputTemplate: checkInput(values),
    variables: variablesFault(filledIn(values.variables).map(({ name }) => name)),
  };
  return Object.entries(messages).flatMap(([path, message]) => (message ? { path, message } : []));
}

function variablesFault(names: string[]): string | undefined {
  for (const [index, name] of names.entries()) {
    if (name === '') return 'Give each variable a name';
    if (DATE_VARIABLES.some((builtIn) => builtIn === name)) return `“${name}” is built in`;
    if (names.indexOf(name) < index) return `There are two variables named “${name}”`;
    if (!createScheduleSchema.shape.variables.safeParse({ [name]: '' }).success) {
      return `“${name}” cannot be a name. Use letters, digits or _, starting with a letter`;
    }
  }
  return undefined;
}
