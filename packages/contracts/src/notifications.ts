import { z } from 'zod';
import { anyCaseEnum, httpUrlSchema, idSchema, nameSchema, setOf, timeSchema } from './fields.ts';
import { listQuerySchema } from './lists.ts';

/** In-app notifications need no channel: they are always on. */
export const CHANNEL_KINDS = ['EMAIL', 'SLACK', 'WEBHOOK'] as const;
export type ChannelKind = (typeof CHANNEL_KINDS)[number];

/** What a channel can ask to hear of. */
export const NOTICE_EVENTS = [
  'approval.requested',
  'approval.reminder',
  'approval.escalated',
  'approval.decided',
  'brake.tripped',
  'budget.warning',
  'budget.exhausted',
  'emergency.stopped',
  'emergency.lifted',
  'source.failing',
  'siem.failing',
] as const;
export type NoticeEvent = (typeof NOTICE_EVENTS)[number];

/** These go to the channels that the schedule names. */
export const SCHEDULE_EVENTS = ['schedule.failed', 'schedule.blocked', 'check.regressed'] as const;
export type ScheduleEvent = (typeof SCHEDULE_EVENTS)[number];

export const SMTP_SECURITY = ['STARTTLS', 'TLS', 'NONE'] as const;

const addressSchema = z
  .string()
  .trim()
  .max(254)
  .regex(/^[^\s@<>,;:"()[\]\\]+@[^\s@<>,;:"()[\]\\]+$/, 'Must be an email address');
const tokenSchema = z
  .string()
  .trim()
  .max(500)
  .regex(/^[\x21-\x7e]+$/, 'Must be printable ASCII without spaces');

const emailSettingsSchema = z.strictObject({
  host: z
    .string()
    .trim()
    .max(253)
    .regex(/^[\w.:-]+$/, 'Must be a host name or an address'),
  port: z.int().min(1).max(65_535).default(587),
  security: anyCaseEnum(SMTP_SECURITY).default('STARTTLS'),
  username: z.string().trim().max(254).nullable().default(null),
  from: addressSchema,
  to: setOf(addressSchema, 50)
    .default([])
    .describe("Empty: those of the channel's group who may review"),
});
export type EmailSettings = z.infer<typeof emailSettingsSchema>;

const slackSettingsSchema = z.strictObject({
  channel: nameSchema.describe("The Slack channel's id, such as C0123456789"),
  apiUrl: httpUrlSchema.default('https://slack.com/api'),
});
export type SlackSettings = z.infer<typeof slackSettingsSchema>;

const webhookSettingsSchema = z.strictObject({ url: httpUrlSchema });
export type WebhookSettings = z.infer<typeof webhookSettingsSchema>;

export const createChannelSchema = z.strictObject({
  name: nameSchema,
  kind: anyCaseEnum(CHANNEL_KINDS),
  groupId: idSchema
    .nullish()
    .describe('Null: it hears of every alert, and of the gates that have no reviewer group'),
  events: setOf(anyCaseEnum(NOTICE_EVENTS), 50).optional().describe('Default: all'),
  disabled: z.boolean().optional(),
  email: emailSettingsSchema.extend({ password: z.string().max(1024).optional() }).optional(),
  slack: slackSettingsSchema
    .extend({ botToken: tokenSchema.optional(), signingSecret: tokenSchema.optional() })
    .optional(),
  webhook: webhookSettingsSchema
    .extend({ newSecret: z.boolean().optional().describe('Replace the signing secret') })
    .optional(),
});
export type CreateChannel = z.infer<typeof createChannelSchema>;

/** The settings of the channel's kind are replaced whole. A credential that is left out is kept. */
export const updateChannelSchema = createChannelSchema.omit({ kind: true }).partial();
export type UpdateChannel = z.infer<typeof updateChannelSchema>;

export const channelSchema = z.object({
  id: idSchema,
  name: z.string(),
  kind: z.enum(CHANNEL_KINDS),
  groupId: idSchema.nullable(),
  events: z.array(z.string()),
  disabled: z.boolean(),
  email: emailSettingsSchema.nullable(),
  slack: slackSettingsSchema.nullable(),
  webhook: webhookSettingsSchema.nullable(),
  createdAt: timeSchema,
});
export type NotificationChannel = z.infer<typeof channelSchema>;

export const savedChannelSchema = channelSchema.extend({
  secret: z.string().nullable().describe("A webhook's signing secret, shown once when it is made"),
});
export type SavedChannel = z.infer<typeof savedChannelSchema>;

export const channelTestSchema = z.object({ ok: z.boolean(), detail: z.string() });
export type ChannelTest = z.infer<typeof channelTestSchema>;

export const DELIVERY_STATUSES = ['PENDING', 'DELIVERED', 'FAILED'] as const;

export const deliverySchema = z.object({
  id: idSchema,
  channelId: idSchema,
  channelName: z.string(),
  kind: z.enum(CHANNEL_KINDS),
  event: z.string(),
  subjectId: z.string().describe('The id of the approval, or of what the alert is about'),
  title: z.string(),
  status: z.enum(DELIVERY_STATUSES),
  attempts: z.int(),
  error: z.string().nullable().describe('Of the latest attempt'),
  createdAt: timeSchema,
  nextAttemptAt: timeSchema.nullable(),
  deliveredAt: timeSchema.nullable(),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const deliveryQuerySchema = listQuerySchema.extend({
  channelId: idSchema.optional(),
  subjectId: z.string().max(200).optional(),
  status: anyCaseEnum(DELIVERY_STATUSES).optional(),
});
export type DeliveryQuery = z.infer<typeof deliveryQuerySchema>;

/** An entry of a user's in-app list. */
export const notificationSchema = z.object({
  id: z.int(),
  event: z.string(),
  title: z.string(),
  text: z.string(),
  path: z.string().describe('The page of the web app that it is about'),
  at: timeSchema,
  read: z.boolean(),
});
export type InAppNotification = z.infer<typeof notificationSchema>;

export const notificationQuerySchema = listQuerySchema.extend({
  unread: z.stringbool().optional(),
});
export type NotificationQuery = z.infer<typeof notificationQuerySchema>;

export const markReadSchema = z.object({
  through: z.int().min(0).describe('The newest id that was seen'),
});
export type MarkRead = z.infer<typeof markReadSchema>;

export const testInAppSchema = z.object({ groupId: idSchema.nullish() });
export type TestInApp = z.infer<typeof testInAppSchema>;
