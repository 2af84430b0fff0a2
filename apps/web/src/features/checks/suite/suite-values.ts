import type { UseFormReturnType } from '@mantine/form';
import type { Matrix, Suite, Toolset } from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';

/** In these, an empty text stands for null. */
export type TargetRow = Record<'name' | 'agentId' | 'providerId' | 'model', string>;
export type SourceRow = Record<'name' | 'collectionId' | 'sourceId', string>;

export interface SuiteValues extends Pick<Suite, 'name' | 'description' | 'context'> {
  threshold: NumberValue;
  timeoutSeconds: NumberValue;
  targets: TargetRow[];
  sources: SourceRow[];
  toolsets: Toolset[];
  matrix: Matrix;
}

export interface FieldsProps {
  fields: UseFormReturnType<SuiteValues>;
}

export const NEW_TARGET: TargetRow = { name: '', agentId: '', providerId: '', model: '' };
export const NEW_SOURCE: SourceRow = { name: '', collectionId: '', sourceId: '' };

export const NEW_SUITE: SuiteValues = {
  name: '',
  description: '',
  context: '',
  threshold: 100,
  timeoutSeconds: 300,
  targets: [NEW_TARGET],
  sources: [],
  toolsets: [],
  matrix: { targets: [], sources: [], toolsets: [] },
};

export function toSuiteValues(suite: Suite): SuiteValues {
  const { name, description, context, threshold, timeoutSeconds, toolsets, matrix } = suite;
  return {
    name,
    description,
    context,
    threshold,
    timeoutSeconds,
    targets: suite.targets.map((target) => ({
      name: target.name,
      agentId: target.agentId ?? '',
      providerId: target.providerId ?? '',
      model: target.model ?? '',
    })),
    sources: suite.sources.map((source) => ({
      name: source.name,
      collectionId: source.collectionId ?? '',
      sourceId: source.sourceId ?? '',
    })),
    toolsets,
    matrix,
  };
}

export function toSuiteRequest(values: SuiteValues): object {
  return {
    ...values,
    threshold: optionalNumber(values.threshold) ?? null,
    timeoutSeconds: optionalNumber(values.timeoutSeconds) ?? null,
    targets: values.targets.map(({ name, agentId, providerId, model }) => ({
      name,
      agentId: agentId || null,
      providerId: providerId || null,
      model: model.trim() || null,
    })),
    sources: values.sources.map(({ name, collectionId, sourceId }) => ({
      name,
      collectionId: collectionId || null,
      sourceId: sourceId || null,
    })),
  };
}
