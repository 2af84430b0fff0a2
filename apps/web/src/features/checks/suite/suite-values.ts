import type { UseFormReturnType } from '@mantine/form';
import type { Matrix, Scenario, Suite, Toolset } from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';
import type { Choice } from '../choices.ts';
import { renamedMatrix, renamedScenarios } from './renaming.ts';

/** In these, an empty text stands for null. */
export type TargetRow = Choice & Record<'agentId' | 'providerId' | 'model', string>;
export type SourceRow = Choice & Record<'collectionId' | 'sourceId', string>;

export interface SuiteValues extends Pick<Suite, 'name' | 'description' | 'context'> {
  threshold: NumberValue;
  timeoutSeconds: NumberValue;
  targets: TargetRow[];
  sources: SourceRow[];
  toolsets: (Choice & Toolset)[];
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
  const { name, description, context, threshold, timeoutSeconds, matrix } = suite;
  return {
    name,
    description,
    context,
    threshold,
    timeoutSeconds,
    targets: suite.targets.map((target) => ({
      name: target.name,
      savedName: target.name,
      agentId: target.agentId ?? '',
      providerId: target.providerId ?? '',
      model: target.model ?? '',
    })),
    sources: suite.sources.map((source) => ({
      name: source.name,
      savedName: source.name,
      collectionId: source.collectionId ?? '',
      sourceId: source.sourceId ?? '',
    })),
    toolsets: suite.toolsets.map((toolset) => ({ ...toolset, savedName: toolset.name })),
    matrix,
  };
}

export function toSuiteRequest(values: SuiteValues, scenarios: Scenario[] = []): object {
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
    toolsets: values.toolsets.map(({ name, tools }) => ({ name, tools })),
    matrix: renamedMatrix(values.matrix, values),
    scenarios: renamedScenarios(scenarios, values),
  };
}
