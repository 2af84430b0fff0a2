import { z } from 'zod';
import { anyCaseEnum, idSchema, nameSchema } from './fields.ts';
import { PERMISSIONS } from './permissions.ts';

export const roleNameSchema = nameSchema.describe("A built-in or custom role's name, in any case");

export const createRoleSchema = z.strictObject({
  name: nameSchema
    .max(60)
    .refine((name) => name.toLowerCase() !== 'agent', "This name stands for an agent's key"),
  description: z.string().trim().max(500).optional(),
  permissions: z.array(anyCaseEnum(PERMISSIONS)).max(200),
});
export type CreateRole = z.infer<typeof createRoleSchema>;
export const updateRoleSchema = createRoleSchema.partial();
export type UpdateRole = z.infer<typeof updateRoleSchema>;

export const roleDefinitionSchema = z.object({
  id: idSchema,
  name: z.string().describe("What a user's `role` holds"),
  description: z.string(),
  permissions: z.array(z.enum(PERMISSIONS)),
  builtIn: z.boolean().describe('It cannot be changed or deleted'),
  userCount: z.int(),
});
export type RoleDefinition = z.infer<typeof roleDefinitionSchema>;
