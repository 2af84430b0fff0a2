import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import { z } from 'zod';
import { jsonOrText } from '../platform/index.ts';

export const chatRequestSchema = z.object({
  model: z.string(),
  messages: z.array(z.object({ role: z.string(), content: z.string().nullish() })),
});
export type ChatRequest = z.infer<typeof chatRequestSchema>;

export interface Line {
  thinking?: string;
  text: string;
  call?: { name: string; arguments: JsonObject };
}

export const SUPPORT_MODEL = 'scripted-support';
export const LOOPING_MODEL = 'scripted-looping';

/** What the scripted model says next. It follows these few rules and understands nothing. */
export function nextLine({ model, messages }: ChatRequest): Line {
  if (model === LOOPING_MODEL) {
    return {
      text: 'The stock count has not finished yet. I will ask the warehouse again, and carry on as soon as it has.',
      call: { name: 'check_stock_sync', arguments: { warehouse: 'north' } },
    };
  }

  const asked = messages.findLastIndex((message) => message.role === 'user');
  const results = messages.slice(asked).filter((message) => message.role === 'tool');
  return supportLine(
    messages[asked]?.content ?? '',
    results.map((result) => result.content ?? ''),
  );
}

function supportLine(question: string, [lookup, refund]: string[]): Line {
  const orderId = /\b[A-Z]-\d+\b/i.exec(question)?.[0].toUpperCase();
  if (orderId === undefined) {
    return {
      text: 'I am a scripted stand-in for a model. Try **Where is order A-1041?** or **Refund order A-1042**.',
    };
  }
  if (lookup === undefined) {
    return {
      text: `Let me look up order ${orderId}.`,
      call: { name: 'look_up_order', arguments: { orderId } },
    };
  }

  const order = z
    .object({ item: z.string(), total: z.number(), delivery: z.string() })
    .safeParse(jsonOrText(lookup)).data;
  if (!order) return { text: `I could not read order ${orderId}.` };
  if (!/refund|money back/i.test(question))
    return { text: `Order ${orderId} (${order.item}) is listed as ${order.delivery}.` };

  const price = `${order.total.toFixed(2)} EUR`;
  if (refund === undefined) {
    return {
      thinking:
        'The order exists and was paid in full. A refund moves money, so a person will have to approve it.',
      text: `Order ${orderId} (${order.item}) cost ${price}. I am asking for a full refund.`,
      call: {
        name: 'issue_refund',
        arguments: { orderId, amount: order.total, currency: 'EUR', reason: question },
      },
    };
  }
  return isJsonObject(jsonOrText(refund))
    ? {
        text: `Done: **${price}** is on its way back to your card, and should arrive within three days.`,
      }
    : {
        text: 'The refund was not approved, so nothing has been paid. A colleague will be in touch.',
      };
}
