import { DEFAULT_GATE, type Step, type Workflow } from '@signalbox/contracts';

function stored(key: string, stepOrder: number): Omit<Step<'TRANSFORM'>, 'type' | 'template'> {
  return { id: `${key}-id`, workflowId: 'refund-id', name: key, key, stepOrder, next: null };
}

/** For tests: one step of each type. A small refund jumps over the review. */
export const SAMPLE_WORKFLOW: Workflow = {
  id: 'refund-id',
  name: 'Refund',
  description: '',
  version: 1,
  createdAt: '2026-01-01T00:00:00.000Z',
  steps: [
    { ...stored('triage', 1), type: 'AGENT', agentId: 'support', action: '{{ input.message }}' },
    {
      ...stored('large', 2),
      type: 'CONDITION',
      expression: 'input.amount > 100',
      otherwise: 'pay',
    },
    { ...stored('review', 3), type: 'APPROVAL', gate: DEFAULT_GATE, arguments: null },
    {
      ...stored('pay', 4),
      type: 'TOOL',
      tool: 'issue_refund',
      arguments: { amount: '{{ input.amount }}', reason: '{{ steps.triage }}' },
    },
    { ...stored('reply', 5), type: 'TRANSFORM', template: 'Paid: {{ steps.pay.confirmation }}' },
  ],
};
