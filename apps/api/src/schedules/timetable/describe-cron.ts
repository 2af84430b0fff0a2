import cronstrue from 'cronstrue';
import { CRON_FIELDS, readField, valuesOf, type CronField } from './cron-fields.ts';

/** After how many values a field starts afresh. The words for days claim no even rhythm. */
const CYCLES: Partial<Record<CronField['key'], number>> = { minute: 60, hour: 24, month: 12 };

/** Five valid fields, in words. */
export function describeCron(source: string): string {
  const given = source.toUpperCase().split(' ');
  const fields = CRON_FIELDS.map((field, index) =>
    (given[index] ?? '*')
      .split(',')
      .map((item) => withoutMisleadingStep(item, field))
      .join(','),
  );
  const text = fields.join(' ');

  try {
    const words = cronstrue.toString(text, { use24HourTimeFormat: true });
    const hasFixedTimes = fields.slice(0, 2).every((field) => !field.startsWith('*'));
    return hasFixedTimes && text.endsWith(' * * *') ? `${words}, every day` : words;
  } catch {
    return `At the times of "${source}"`;
  }
}

/** A step of 45 or 90 would be read as "every 45 minutes" or "every 90", which is not how it fires. */
function withoutMisleadingStep(item: string, field: CronField): string {
  const [range = '', step] = item.split('/');
  if (step === undefined) return item;

  const values = valuesOf(readField(item, field), field);
  const cycle = CYCLES[field.key];
  const isUneven = cycle !== undefined && !range.includes('-') && cycle % Number(step) !== 0;
  return isUneven || values.length === 1 ? values.join(',') : item;
}
