import { z } from 'zod';
import { meSchema } from './access.ts';
import { httpUrlSchema, idSchema, nameSchema, setOf } from './fields.ts';
import { roleNameSchema } from './roles.ts';

/** The page of the web app that the provider sends a browser back to. */
export const SSO_CALLBACK_PATH = '/sign-in/callback';

/** A path on this site only, so that a link cannot send someone elsewhere after they sign in. */
export const localPathSchema = z
  .string()
  .max(2000)
  .regex(/^\/(?![/\\])\S*$/, 'Must be a path on this site');

const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1])$/;

const issuerSchema = httpUrlSchema
  .refine((text) => {
    const { protocol, hostname } = new URL(text);
    return protocol === 'https:' || LOOPBACK_HOST.test(hostname);
  }, 'Must start with https://, unless the provider is on this machine')
  .refine(
    (text) => !/[?#]|\/\.well-known\//.test(text),
    'Must be the issuer alone, without /.well-known/… or a query',
  );

const scopeSchema = z.string().regex(/^[!#-[\]-~]{1,200}$/, 'Must be one word in ASCII');
const domainSchema = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[^\s@]{1,253}$/, 'Must be a domain, such as example.com');
const claimTextSchema = z.string().trim().min(1, 'Must not be empty').max(500);

const mappingInputSchema = z
  .strictObject({
    value: claimTextSchema.describe('A value of the groups claim, compared exactly'),
    groupId: idSchema.nullish(),
    role: roleNameSchema.nullish(),
  })
  .refine(({ groupId, role }) => Boolean(groupId ?? role), {
    path: ['groupId'],
    error: 'Choose a group, a role or both',
  });

export const updateSsoSettingsSchema = z
  .strictObject({
    enabled: z.boolean(),
    name: nameSchema.describe('The sign-in button says "Sign in with" and this'),
    issuer: issuerSchema.nullable(),
    clientId: claimTextSchema.nullable(),
    clientSecret: claimTextSchema
      .nullable()
      .describe('Stored encrypted and never returned. Null for a client without one'),
    scopes: setOf(scopeSchema, 50).refine(
      (scopes) => scopes.includes('openid'),
      'Must include openid',
    ),
    emailDomains: setOf(domainSchema, 100).describe('If any, only verified addresses in these'),
    groupsClaim: claimTextSchema.describe('Its name, or a path such as realm_access.roles'),
    mappings: z.array(mappingInputSchema).max(500).describe('The first match with a role gives it'),
    defaultRole: roleNameSchema.nullable().describe('Where no mapping gives one. Null refuses'),
    passwordsOff: z.boolean().describe('Only administrators may still use a password'),
  })
  .partial();
export type UpdateSsoSettings = z.infer<typeof updateSsoSettingsSchema>;

const mappingSchema = z.object({
  value: z.string(),
  groupId: idSchema.nullable(),
  role: z.string().nullable(),
});
export type SsoMapping = z.infer<typeof mappingSchema>;

export const ssoSettingsSchema = z.object({
  enabled: z.boolean(),
  name: z.string(),
  issuer: z.string().nullable(),
  clientId: z.string().nullable(),
  hasClientSecret: z.boolean(),
  scopes: z.array(z.string()),
  emailDomains: z.array(z.string()),
  groupsClaim: z.string(),
  mappings: z.array(mappingSchema),
  defaultRole: z.string().nullable(),
  passwordsOff: z.boolean(),
  redirectUri: z.string().describe('To register with the provider'),
});
export type SsoSettings = z.infer<typeof ssoSettingsSchema>;

export const ssoTestSchema = z.object({ ok: z.boolean(), message: z.string() });
export type SsoTest = z.infer<typeof ssoTestSchema>;

export const startSsoSchema = z.object({
  next: localPathSchema.optional().describe('The page to open afterwards'),
});
export type StartSso = z.infer<typeof startSsoSchema>;

export const ssoStartedSchema = z.object({ url: z.string().describe('Where to send the browser') });
export type SsoStarted = z.infer<typeof ssoStartedSchema>;

export const finishSsoSchema = z.object({
  query: z
    .string()
    .max(16_384)
    .describe('The query string that the provider sent the browser with'),
});
export type FinishSso = z.infer<typeof finishSsoSchema>;

export const ssoFinishedSchema = z.object({ me: meSchema, next: z.string() });
export type SsoFinished = z.infer<typeof ssoFinishedSchema>;
