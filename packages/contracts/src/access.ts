import { z } from 'zod';
import { agentIdSchema } from './agents.ts';
import { idSchema, labelsSchema, nameSchema, setOf, timeSchema } from './fields.ts';
import { PERMISSIONS } from './permissions.ts';
import { roleNameSchema } from './roles.ts';

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s@]+@[^\s@]+$/, 'Must be an email address');

export const passwordSchema = z.string().min(8, 'Must have at least 8 characters').max(1024);

export const createGroupSchema = z.strictObject({
  name: nameSchema,
  labels: labelsSchema.optional(),
});
export type CreateGroup = z.infer<typeof createGroupSchema>;
export const updateGroupSchema = createGroupSchema.partial();
export type UpdateGroup = z.infer<typeof updateGroupSchema>;

export const groupSchema = z.object({
  id: idSchema,
  name: z.string(),
  labels: z.array(z.string()),
  memberCount: z.int(),
  createdAt: timeSchema,
});
export type Group = z.infer<typeof groupSchema>;

export const createUserSchema = z.strictObject({
  email: emailSchema,
  name: nameSchema,
  role: roleNameSchema,
  password: passwordSchema.optional(),
  groupIds: setOf(idSchema, 200).optional(),
  labels: labelsSchema.optional(),
  disabled: z.boolean().optional(),
  slackId: z
    .string()
    .trim()
    .regex(
      /^[A-Z\d]{2,30}\/[A-Z\d]{2,30}$/,
      'Must be a workspace id and a member id, such as T0123ABCD/U0456EFGH',
    )
    .nullish()
    .describe('Lets the user decide from Slack'),
});
export type CreateUser = z.infer<typeof createUserSchema>;
export const updateUserSchema = createUserSchema.partial();
export type UpdateUser = z.infer<typeof updateUserSchema>;

export const userSchema = z.object({
  id: idSchema,
  email: z.string(),
  name: z.string(),
  role: z.string(),
  groupIds: z.array(idSchema),
  labels: z.array(z.string()),
  disabled: z.boolean(),
  slackId: z.string().nullable(),
  hasPassword: z.boolean(),
  hasSsoLink: z.boolean().describe('Linked to an identity at the provider of single sign-on'),
  builtIn: z.boolean().describe('The identity behind SIGNALBOX_ADMIN_KEY'),
  createdAt: timeSchema,
});
export type User = z.infer<typeof userSchema>;

export const createApiKeySchema = z
  .strictObject({
    name: nameSchema,
    userId: idSchema.optional(),
    agentId: agentIdSchema.optional(),
  })
  .refine((key) => (key.userId === undefined) !== (key.agentId === undefined), {
    path: ['userId'],
    error: 'Give either userId or agentId',
  });
export type CreateApiKey = z.infer<typeof createApiKeySchema>;

export const apiKeySchema = z.object({
  id: idSchema,
  name: z.string(),
  prefix: z.string().describe("The key's first characters, to recognise it by"),
  userId: idSchema.nullable(),
  agentId: z.string().nullable(),
  createdAt: timeSchema,
  lastUsedAt: timeSchema.nullable(),
  revokedAt: timeSchema.nullable(),
});
export type ApiKey = z.infer<typeof apiKeySchema>;

export const createdApiKeySchema = apiKeySchema.extend({ key: z.string().describe('Shown once') });
export type CreatedApiKey = z.infer<typeof createdApiKeySchema>;

export const meSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  role: z.string().describe("A role's name, or `agent` for an agent's key"),
  permissions: z.array(z.enum(PERMISSIONS)),
  labels: z.array(z.string()),
  groupIds: z.array(idSchema),
});
export type Me = z.infer<typeof meSchema>;

const ssoOfferSchema = z.object({
  name: z.string(),
  passwordsOff: z.boolean().describe('Only administrators may use a password'),
});
export type SsoOffer = z.infer<typeof ssoOfferSchema>;

export const authStateSchema = z.object({
  me: meSchema.nullable(),
  needsSetup: z.boolean().describe('No administrator can sign in yet'),
  sso: ssoOfferSchema.nullable().describe('Null while single sign-on is off'),
  demo: z.boolean(),
});
export type AuthState = z.infer<typeof authStateSchema>;

export const signInSchema = z.object({ email: emailSchema, password: z.string().max(1024) });
export type SignIn = z.infer<typeof signInSchema>;

export const setupSchema = z.object({
  token: z.string().min(1).max(200),
  email: emailSchema,
  name: nameSchema,
  password: passwordSchema,
});
export type Setup = z.infer<typeof setupSchema>;

export const changePasswordSchema = z.object({
  currentPassword: z.string().max(1024),
  newPassword: passwordSchema,
});
export type ChangePassword = z.infer<typeof changePasswordSchema>;

export const userNameSchema = userSchema.pick({ id: true, name: true });
export type UserName = z.infer<typeof userNameSchema>;
