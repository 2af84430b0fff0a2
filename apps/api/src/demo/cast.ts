import type { INestApplication } from '@nestjs/common';
import { GroupsService, UsersService } from '../access/index.ts';
import { AgentsService } from '../agents/index.ts';
import { BudgetsService } from '../brakes/index.ts';
import { PricesService, ProvidersService } from '../models/index.ts';
import { Database, SYSTEM, type TxCtx } from '../platform/index.ts';
import { SchedulesService } from '../schedules/index.ts';
import { ToolsService } from '../tools/index.ts';
import { WorkflowsService } from '../workflows/index.ts';
import { REFUND_WORKFLOW } from './refund-workflow.ts';
import { LOOPING_MODEL, SUPPORT_MODEL } from './scripts.ts';
import { SHOP_TOOLS } from './shop.ts';

export const SUPPORT_AGENT = 'support';
export const LOOPING_AGENT = 'stock-sync';
export const DESK_EMAIL = 'desk@demo.invalid';
export const LEAD_EMAIL = 'lead@demo.invalid';

const PROVIDER_NAME = 'Scripted model (demo)';
const ALL = { size: 500 };

/** Creates the demo's resources once. Later it only points them at the stand-ins' new port. */
export function setUpCast(app: INestApplication, standInsUrl: string): Promise<void> {
  return app.get(Database).transact(SYSTEM, async (ctx) => {
    const { content: users } = await app.get(UsersService).list(ctx, ALL);
    if (users.some((user) => user.email === DESK_EMAIL)) await repoint(app, ctx, standInsUrl);
    else await create(app, ctx, standInsUrl);
  });
}

async function create(app: INestApplication, ctx: TxCtx, standInsUrl: string): Promise<void> {
  const group = await app.get(GroupsService).create(ctx, { name: 'Customer support' });
  const users = app.get(UsersService);
  await users.create(ctx, {
    email: DESK_EMAIL,
    name: 'Support desk (demo)',
    role: 'operator',
    groupIds: [group.id],
  });
  await users.create(ctx, {
    email: LEAD_EMAIL,
    name: 'Support lead (demo)',
    role: 'reviewer',
    groupIds: [group.id],
  });

  const provider = await app
    .get(ProvidersService)
    .create(ctx, { name: PROVIDER_NAME, kind: 'openai-compatible', baseUrl: `${standInsUrl}/v1` });
  // A made-up price, so that the cost columns have something to show.
  for (const model of [SUPPORT_MODEL, LOOPING_MODEL]) {
    await app.get(PricesService).create(ctx, { model, inputPerMillion: 3, outputPerMillion: 15 });
  }
  for (const { answer: _answer, ...tool } of SHOP_TOOLS) {
    await app
      .get(ToolsService)
      .create(ctx, { ...tool, http: { method: 'POST', url: `${standInsUrl}/shop/${tool.name}` } });
  }

  const agents = app.get(AgentsService);
  const shared = { providerId: provider.id, groupId: group.id };
  await agents.create(ctx, {
    ...shared,
    id: SUPPORT_AGENT,
    name: 'Support assistant',
    description: 'Scripted. Try "Refund order A-1042".',
    instructions:
      'You help the customers of a homeware shop. Look an order up before you say anything about it.',
    model: SUPPORT_MODEL,
    tools: ['look_up_order', 'issue_refund'],
  });
  await agents.create(ctx, {
    ...shared,
    id: LOOPING_AGENT,
    name: 'Stock sync',
    description: 'Scripted. Its loop brake is off, so it runs until somebody terminates it.',
    instructions: 'Wait until the warehouse has finished its stock count, then report the totals.',
    model: LOOPING_MODEL,
    tools: ['check_stock_sync'],
    limits: { maxSteps: 1000, maxRepeats: 0 },
  });
  await app.get(WorkflowsService).create(ctx, REFUND_WORKFLOW);
  await app
    .get(BudgetsService)
    .create(ctx, { scope: 'GROUP', scopeId: group.id, period: 'DAILY', limitUsd: 50 });
  await app.get(SchedulesService).create(ctx, {
    name: 'Delivery check',
    targetType: 'AGENT',
    targetId: SUPPORT_AGENT,
    cronExpression: '*/2 * * * *',
    inputTemplate: 'Where is order {{order}} on {{date}}?',
    variables: { order: 'A-1041' },
  });
}

async function repoint(app: INestApplication, ctx: TxCtx, standInsUrl: string): Promise<void> {
  const providers = app.get(ProvidersService);
  const { content: allProviders } = await providers.list(ctx, ALL);
  const provider = allProviders.find(({ name }) => name === PROVIDER_NAME);
  if (provider)
    await providers.update(ctx, provider.id, { baseUrl: `${standInsUrl}/v1`, apiKey: null });

  const tools = app.get(ToolsService);
  const { content: allTools } = await tools.list(ctx, ALL);
  for (const { id, name, http } of allTools) {
    if (!http) continue;
    if (!http.url.startsWith('http://127.0.0.1:') || !http.url.endsWith(`/shop/${name}`)) continue;
    const headers = Object.fromEntries(http.headerNames.map((header) => [header, null]));
    await tools.update(ctx, id, { http: { url: `${standInsUrl}/shop/${name}`, headers } });
  }
}
