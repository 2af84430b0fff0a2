import type { CreateRule } from '@signalbox/contracts';

/** A tool call as it is typed. */
export interface ExampleCall {
  tool: string;
  input: string;
}

export interface RuleTemplate {
  id: string;
  /** What it does, and what to adapt. */
  summary: string;
  rule: CreateRule;
  /** A call on which it fires. */
  example: ExampleCall;
}

function call(tool: string, input: object): ExampleCall {
  return { tool, input: JSON.stringify(input, null, 2) };
}

export const TEMPLATES: readonly RuleTemplate[] = [
  {
    id: 'large-refund',
    summary: 'A refund with an amount over 500 waits for a person.',
    rule: {
      name: 'Large refunds need approval',
      tools: ['*refund*'],
      when: 'has(input.amount) && double(input.amount) > 500',
      action: 'ESCALATE',
      reason: 'A refund over 500 needs approval.',
      gate: { name: 'Large refund', priority: 'HIGH' },
    },
    example: call('issue_refund', { order: 'A-1042', amount: 750 }),
  },
  {
    id: 'outside-email',
    summary: 'Mail to anyone outside example.com waits for a person. Put in your own domain.',
    rule: {
      name: 'Outside recipients need approval',
      tools: ['*send*mail*', '*mail*send*'],
      when: String.raw`["to", "cc", "bcc"].exists(field,
  field in input && input[field] != null &&
  !(type(input[field]) == list ? input[field].join(",") : input[field])
    .matches(r"(?i)^[^@]*(@example\.com([\s,;>][^@]*)?)*$")
)`,
      action: 'ESCALATE',
      reason: 'A recipient is outside the organisation.',
      gate: { name: 'Outside recipient' },
    },
    example: call('send_email', {
      to: ['billing@example.com', 'buyer@example.org'],
      subject: 'Price list',
    }),
  },
  {
    id: 'destructive-shell',
    summary: 'Stops the usual forms of rm -r, mkfs, dd to a device, forced pushes and hard resets.',
    rule: {
      name: 'Block destructive shell commands',
      tools: ['Bash', 'bash', '*shell*', 'run_command'],
      when: String.raw`has(input.command) && (
  input.command.matches(r"(^|[^\w-])rm\s([^;&|]*\s)?(-[a-zA-Z]*[rR]|--recursive)") ||
  input.command.matches(r"\bmkfs\b|\bdd\s[^;&|]*\bof=/dev/") ||
  input.command.matches(r"\bgit\s[^;&|]*\bpush\b[^;&|]*\s(--force|-f\b)") ||
  input.command.matches(r"\bgit\s[^;&|]*\breset\b[^;&|]*\s--hard")
)`,
      action: 'BLOCK',
      reason: 'This command could destroy data. Ask a person to run it.',
    },
    example: call('Bash', { command: 'rm -rf /var/data' }),
  },
  {
    id: 'destructive-sql',
    summary: 'Stops DROP, TRUNCATE and DELETE in a field named sql or query.',
    rule: {
      name: 'Block destructive SQL',
      tools: ['*sql*', '*query*'],
      when: String.raw`["sql", "query"].exists(field,
  field in input && type(input[field]) == string &&
  input[field].matches(r"(?i)\b(drop|truncate)\s|\bdelete\s+from\b")
)`,
      action: 'BLOCK',
      reason: 'Agents may not drop, truncate or delete.',
    },
    example: call('run_sql', { sql: 'DROP TABLE orders' }),
  },
  {
    id: 'redact-personal-data',
    summary: 'Masks contact details, card numbers and keys in posts and web searches.',
    rule: {
      name: 'Redact personal data and secrets',
      tools: ['post_*', '*web_search*', 'WebSearch'],
      action: 'MODIFY',
      reason: 'Personal data and secrets must not leave.',
      changes: [{ type: 'REDACT' }],
    },
    example: call('post_message', {
      channel: 'support',
      text: 'buyer@example.org paid with 4111 1111 1111 1111',
    }),
  },
  {
    id: 'cap-amount',
    summary: 'A credit or discount with an amount over 100 runs with 100 instead.',
    rule: {
      name: 'Cap goodwill credits',
      tools: ['*credit*', '*discount*'],
      action: 'MODIFY',
      reason: 'A goodwill credit is at most 100.',
      changes: [{ type: 'CAP', field: 'amount', max: 100 }],
    },
    example: call('grant_credit', { account: 'C-77', amount: 250 }),
  },
  {
    id: 'force-dry-run',
    summary: 'Sets dry_run to true on every deployment, whatever the agent asked for.',
    rule: {
      name: 'Deployments are dry runs',
      tools: ['*deploy*'],
      action: 'MODIFY',
      reason: 'Agents may only rehearse a deployment.',
      changes: [{ type: 'SET', field: 'dry_run', value: true }],
    },
    example: call('deploy_service', { service: 'checkout', dry_run: false }),
  },
  {
    id: 'audit-everything',
    summary: 'Marks every tool call in the ledger and stops none. Narrow it to rehearse a rule.',
    rule: { name: 'Audit everything', tools: ['*'], action: 'AUDIT' },
    example: call('look_up_order', { order: 'A-1042' }),
  },
];

/** In place of a template's id. */
export const BLANK = 'blank';
