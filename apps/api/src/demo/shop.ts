import type { CreateTool, JsonObject } from '@signalbox/contracts';

export interface ShopTool extends Omit<CreateTool, 'http'> {
  answer: (given: JsonObject) => JsonObject;
}

const ITEMS = ['Walnut desk lamp', 'Cast-iron kettle', 'Linen duvet cover', 'Espresso grinder'];

const orderId = { type: 'string', title: 'Order', description: 'Such as A-1042' };

/** The tools of a made-up shop, with what they answer. */
export const SHOP_TOOLS: ShopTool[] = [
  {
    name: 'look_up_order',
    description: 'Read an order, with its payment and delivery',
    inputSchema: { type: 'object', properties: { orderId }, required: ['orderId'] },
    permission: 'read',
    idempotent: true,
    answer(given) {
      const number = Number(JSON.stringify(given.orderId).replaceAll(/\D/g, '').slice(-6));
      return {
        orderId: given.orderId ?? null,
        item: ITEMS[number % ITEMS.length] ?? null,
        total: 49.5 + (number % 7) * 20,
        currency: 'EUR',
        delivery: number % 2 === 0 ? 'delivered two days ago' : 'on its way, due tomorrow',
      };
    },
  },
  {
    name: 'issue_refund',
    description: "Refund an order to the customer's card",
    inputSchema: {
      type: 'object',
      properties: {
        orderId,
        amount: { type: 'number', exclusiveMinimum: 0 },
        currency: { type: 'string', enum: ['EUR', 'USD'] },
        reason: { type: 'string' },
      },
      required: ['orderId', 'amount', 'currency', 'reason'],
    },
    gate: { name: 'Customer refunds', priority: 'HIGH', timeoutSeconds: 4 * 3600 },
    answer: (given) => ({ status: 'refunded', amount: given.amount ?? null, arrivesInDays: 3 }),
  },
  {
    name: 'check_stock_sync',
    description: 'Tell whether the warehouse has finished its stock count',
    inputSchema: { type: 'object', properties: { warehouse: { type: 'string' } } },
    permission: 'read',
    idempotent: true,
    answer: () => ({ status: 'pending', hint: 'try again' }),
  },
];
