import { z } from 'zod';
import { idSchema, nameSchema, setOf, timeSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { listQuerySchema } from './lists.ts';

export const DEFAULT_LIBRARY = 'General';

const labelSchema = nameSchema.regex(/^[^\r\n]*$/, 'Must be a single line');

/** A mapping whose faulty key is told what is wrong with it. */
function mappingOf<Value extends z.ZodType>(key: z.ZodType<string, string>, value: Value) {
  return z
    .record(key, value, {
      error: (issue) => (issue.code === 'invalid_key' ? issue.issues[0]?.message : undefined),
    })
    .refine((mapping) => Object.keys(mapping).length <= 100, 'At most 100 entries');
}

export const guidelineVariableSchema = z
  .string()
  .regex(/^\w{1,100}$/, 'Use up to 100 letters, digits or _ in the name of a variable');
const variableValueSchema = z.union([z.string().max(2000), z.number()], {
  error: 'Must be text or a number',
});

export const guidelineLineSchema = z.string().trim().min(1, 'Must not be empty').max(20_000);
const linesSchema = z.array(guidelineLineSchema).min(1, 'Must have at least one line').max(200);

const definitionShape = {
  name: labelSchema.describe('Unique within its library. It is not part of the composed text'),
  section: labelSchema.describe('The heading that it goes under'),
  lines: linesSchema.describe('Markdown, a bullet each. {name} stands for a variable'),
  variables: mappingOf(guidelineVariableSchema, variableValueSchema).describe(
    'With their defaults',
  ),
  conflictsWith: setOf(nameSchema, 100).describe(
    'Names, looked up in its own library and then in the others',
  ),
  stacks: mappingOf(labelSchema, linesSchema).describe('By stack, the lines that replace its own'),
  match: mappingOf(
    labelSchema,
    z.array(labelSchema).min(1, 'Must list at least one value').max(100),
  ).describe('It applies where every dimension has one of the listed values'),
  weight: z.number().min(-1e9).max(1e9).describe('Within a section, the lowest comes first'),
  scope: z
    .string()
    .trim()
    .min(1, 'Must not be empty')
    .max(1000)
    .nullable()
    .describe('A glob of the file paths that it is about'),
  docs: z
    .array(z.strictObject({ source: nameSchema, paths: setOf(z.string().min(1).max(1000), 100) }))
    .max(100)
    .describe('What to read: a source by name, and perhaps only some of its files'),
  tags: setOf(nameSchema, 100),
  relations: z
    .array(z.strictObject({ target: nameSchema, description: z.string().trim().max(2000) }))
    .max(100)
    .describe('Other guidelines by name, and what they have to do with this one'),
};

/** What a guideline says, apart from where it is kept. */
export const guidelineDefinitionSchema = z.strictObject(definitionShape);
export type GuidelineDefinition = z.infer<typeof guidelineDefinitionSchema>;

export const GUIDELINE_DEFAULTS: Omit<GuidelineDefinition, 'name' | 'section' | 'lines'> = {
  variables: {},
  conflictsWith: [],
  stacks: {},
  match: {},
  weight: 0,
  scope: null,
  docs: [],
  tags: [],
  relations: [],
};

export const updateGuidelineSchema = guidelineDefinitionSchema
  .extend({ library: labelSchema.describe(`The set that it is in. Default: ${DEFAULT_LIBRARY}`) })
  .partial();
export type UpdateGuideline = z.infer<typeof updateGuidelineSchema>;

export const createGuidelineSchema = updateGuidelineSchema.required({
  name: true,
  section: true,
  lines: true,
});
export type CreateGuideline = z.infer<typeof createGuidelineSchema>;

export const guidelineSchema = z.object({
  id: idSchema,
  library: z.string(),
  ...definitionShape,
  importId: idSchema.nullable().describe('The import that made it'),
  updatedAt: timeSchema,
});
export type Guideline = z.infer<typeof guidelineSchema>;

export const guidelineQuerySchema = listQuerySchema.extend({
  library: z.string().max(200).optional(),
  section: z.string().max(200).optional(),
  path: z.string().max(1000).optional().describe('Only those whose scope matches this file path'),
});
export type GuidelineQuery = z.infer<typeof guidelineQuerySchema>;

export const outlineSchema = z.strictObject({
  sections: setOf(labelSchema, LIMITS.guidelines).describe(
    'In order. Any other section follows, by the age of its oldest guideline',
  ),
  defaults: mappingOf(labelSchema, labelSchema).describe(
    'By dimension, the value that holds until another is chosen',
  ),
});
export type Outline = z.infer<typeof outlineSchema>;
export const updateOutlineSchema = outlineSchema.partial();
export type UpdateOutline = z.infer<typeof updateOutlineSchema>;

export const selectionSchema = z.strictObject({
  libraries: setOf(nameSchema, LIMITS.guidelines)
    .optional()
    .describe('Whole libraries. Without this and include, every guideline is chosen'),
  include: setOf(idSchema, LIMITS.guidelines).optional().describe('Single guidelines'),
  exclude: setOf(idSchema, LIMITS.guidelines).optional(),
  dimensions: mappingOf(nameSchema, z.string().max(200))
    .optional()
    .describe('A value that no guideline knows is ignored. Empty text sets the default aside'),
  stack: z.string().max(200).optional(),
  variables: z.record(guidelineVariableSchema, variableValueSchema).optional(),
  title: z.string().max(200).optional(),
});
export type Selection = z.infer<typeof selectionSchema>;

const referenceSchema = z.object({ id: idSchema, name: z.string() });

export const compositionSchema = z.object({
  markdown: z.string().describe('Empty if no guideline applies'),
  guidelines: z.array(referenceSchema).describe('Those that apply, in the order of the text'),
  dimensions: z.record(z.string(), z.string()).describe('The values in force'),
  stack: z.string().nullable(),
  variables: z.array(z.object({ name: z.string(), default: z.string(), value: z.string() })),
  conflicts: z.array(z.object({ first: referenceSchema, second: referenceSchema })),
  undeclared: z
    .array(z.object({ guideline: referenceSchema, placeholder: z.string() }))
    .describe('Placeholders that their guideline does not declare. They stay as text'),
});
export type Composition = z.infer<typeof compositionSchema>;
