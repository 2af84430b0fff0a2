import { z } from 'zod';

/** The zone's name as it is usually written, or undefined if there is no such zone. */
function knownZone(name: string): string | undefined {
  // Intl also takes a bare offset, which would not follow the clocks.
  if (!/^[A-Za-z]/.test(name)) return undefined;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    // It gives some zones an older name, such as Asia/Calcutta.
    return timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name;
  } catch {
    return undefined;
  }
}

export const timezoneSchema = z
  .string()
  .trim()
  .max(100)
  .refine((name) => knownZone(name) !== undefined, {
    error: ({ input }) =>
      `There is no time zone "${String(input)}". Use an IANA name such as Europe/Berlin`,
  })
  .overwrite((name) => knownZone(name) ?? name);

export const settingsSchema = z.object({
  timezone: z.string().describe('Of budget periods and charts, and the default for new schedules'),
});
export type Settings = z.infer<typeof settingsSchema>;

export const updateSettingsSchema = z.strictObject({ timezone: timezoneSchema.optional() });
export type UpdateSettings = z.infer<typeof updateSettingsSchema>;
