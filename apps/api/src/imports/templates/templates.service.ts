import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { Agent, AgentTemplate, List, UseTemplate } from '@signalbox/contracts';
import { AgentsService } from '../../agents/index.ts';
import {
  Database,
  demand,
  notFound,
  packageRoot,
  wholeList,
  type Ctx,
} from '../../platform/index.ts';
import { ImportsService } from '../imports.service.ts';
import { TEMPLATES } from './catalogue.ts';

@Injectable()
export class TemplatesService {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentsService,
    private readonly imports: ImportsService,
  ) {}

  list(): List<AgentTemplate> {
    return wholeList(TEMPLATES.map(({ instructions: _instructions, ...template }) => template));
  }

  /** Imports the template's declaration and makes an agent with its tools, or does neither. */
  async use(outer: Ctx, templateId: string, input: UseTemplate): Promise<Agent> {
    demand(outer, 'tools:manage');
    const template = TEMPLATES.find(({ id }) => id === templateId);
    if (!template) throw notFound('template', templateId);

    const { id = template.id, name = template.name, providerId, model, ...fields } = input;
    const { description, instructions, file } = template;
    const bytes = await readFile(join(packageRoot, file));
    return this.db.transact(outer, async (ctx) => {
      const { items } = await this.imports.import(ctx, { name: basename(file), bytes }, fields);
      const tools = items.flatMap(({ tool }) => tool?.name ?? []);
      return this.agents.create(ctx, {
        id,
        name,
        description,
        instructions,
        providerId,
        model,
        tools,
      });
    });
  }
}
