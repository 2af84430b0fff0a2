import { z } from 'zod';
import { checkRunSchema } from './check-runs.ts';
import {
  checkSourceSchema,
  checkTargetSchema,
  scenarioFieldsSchema,
  scenarioSchema,
  suiteSettingsSchema,
} from './check-settings.ts';
import { idSchema, nameSchema, timeSchema } from './fields.ts';
import { listQuerySchema } from './lists.ts';
import { sessionIdSchema } from './sessions.ts';

/** A list that is given replaces the whole list. */
export const updateSuiteSchema = suiteSettingsSchema.partial();
export type UpdateSuite = z.infer<typeof updateSuiteSchema>;
export const createSuiteSchema = updateSuiteSchema.extend({ name: nameSchema });
export type CreateSuite = z.infer<typeof createSuiteSchema>;

export const addScenarioSchema = z.strictObject({
  scenario: scenarioSchema,
  targets: z.array(checkTargetSchema).max(100).default([]).describe('Added to the suite'),
  sources: z.array(checkSourceSchema).max(100).default([]).describe('Added to the suite'),
});
export type AddScenario = z.infer<typeof addScenarioSchema>;

export const draftScenarioSchema = z.strictObject({
  sessionId: sessionIdSchema,
  suiteId: idSchema.optional().describe("Use this suite's targets and sources where they fit"),
});
export type DraftScenario = z.infer<typeof draftScenarioSchema>;

/** Nothing is saved. Without `answer`, it is what adding a scenario takes. */
export const scenarioDraftSchema = addScenarioSchema.extend({
  scenario: scenarioFieldsSchema,
  answer: z.string().describe("The session's answer, to pick phrases from"),
});
export type ScenarioDraft = z.infer<typeof scenarioDraftSchema>;

export const suiteSchema = z.object({
  ...suiteSettingsSchema.shape,
  id: idSchema,
  importId: idSchema.nullable(),
  cellCount: z.int(),
  lastRun: checkRunSchema.nullable(),
  passRates: z.array(z.number()).describe('Of its last 20 completed runs, the latest last'),
  createdAt: timeSchema,
});
export type Suite = z.infer<typeof suiteSchema>;

export const suiteQuerySchema = listQuerySchema.extend({
  q: z.string().trim().max(200).optional().describe('Part of the name'),
});
export type SuiteQuery = z.infer<typeof suiteQuerySchema>;
