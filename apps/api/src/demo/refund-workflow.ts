import type { CreateWorkflow } from '@signalbox/contracts';

export const REFUND_WORKFLOW: CreateWorkflow = {
  name: 'Goodwill refund',
  description: 'Refunds a tenth of a large order. Run it with an order such as A-1042.',
  steps: [
    {
      type: 'TOOL',
      name: 'Look up the order',
      key: 'order',
      tool: 'look_up_order',
      arguments: { orderId: '{{ input }}' },
    },
    { type: 'CONDITION', name: 'Is it a large order?', expression: 'steps.order.total > 100' },
    {
      type: 'APPROVAL',
      name: 'Agree the amount',
      key: 'goodwill',
      arguments: { item: '{{ steps.order.item }}', amount: '{{ int(steps.order.total / 10) }}' },
    },
    {
      type: 'TOOL',
      name: 'Pay it',
      tool: 'issue_refund',
      arguments: {
        orderId: '{{ input }}',
        amount: '{{ steps.goodwill.amount }}',
        currency: '{{ steps.order.currency }}',
        reason: 'Goodwill',
      },
    },
  ],
};
