import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { GuidelinesModule } from '../guidelines/index.ts';
import { KnowledgeModule } from '../knowledge/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { SourcesModule } from '../sources/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { ProjectFiles } from './functions/project-files.ts';
import { ProjectSearch } from './functions/project-search.ts';
import { ProjectStore } from './project-store.ts';
import { CallFunctions } from './running/call-functions.ts';
import { TemplateRunner } from './running/template-runner.ts';
import { Visits } from './running/visits.ts';
import { ProjectSources } from './setup/project-sources.ts';
import { Projects } from './setup/projects.ts';

@Module({
  imports: [
    AccessModule,
    LedgerModule,
    ToolsModule,
    KnowledgeModule,
    SourcesModule,
    GuidelinesModule,
  ],
  providers: [
    CallFunctions,
    ProjectFiles,
    Projects,
    ProjectSearch,
    ProjectSources,
    ProjectStore,
    TemplateRunner,
    Visits,
  ],
  exports: [Projects],
})
export class ProjectsModule {}
