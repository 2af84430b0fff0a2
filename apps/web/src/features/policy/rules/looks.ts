import type { Change, Redaction, RuleAction } from '@signalbox/contracts';
import { IconBan, IconCheck, IconEye, IconHandStop, IconPencil } from '@tabler/icons-react';
import type { Option } from '../../../lib/options.ts';
import type { StatusLook } from '../../../ui/status-badge.tsx';

export const ACTION_LOOKS: Record<RuleAction, StatusLook> = {
  BLOCK: { label: 'Block', tone: 'stopped', icon: IconBan },
  ESCALATE: { label: 'Escalate', tone: 'waiting', icon: IconHandStop },
  MODIFY: { label: 'Modify', tone: 'active', icon: IconPencil },
  ALLOW: { label: 'Allow', tone: 'clear', icon: IconCheck },
  AUDIT: { label: 'Audit', tone: 'neutral', icon: IconEye },
};

/** The strictest first. */
export const ACTION_OPTIONS: Option<RuleAction>[] = (
  ['BLOCK', 'ESCALATE', 'MODIFY', 'ALLOW', 'AUDIT'] as const
).map((value) => ({ value, label: ACTION_LOOKS[value].label }));

export const REDACTION_NAMES: Record<Redaction, string> = {
  EMAIL: 'Email addresses',
  PHONE: 'Phone numbers',
  SSN: 'Social security numbers',
  CARD: 'Card numbers',
  IBAN: 'IBANs',
  SECRET: 'Secrets',
};

export function describeChange(change: Change): string {
  if (change.type === 'SET') return `Set ${change.field} to ${JSON.stringify(change.value)}`;
  if (change.type === 'CAP') return `Cap ${change.field} at ${change.max}`;

  const kinds = change.kinds?.map((kind) => REDACTION_NAMES[kind]).join(', ');
  return `Redact in ${change.field ?? 'the whole input'}: ${kinds ?? 'personal data and secrets'}`;
}
