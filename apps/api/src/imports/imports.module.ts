import { Module } from '@nestjs/common';
import { AgentsModule } from '../agents/index.ts';
import { ChecksModule } from '../checks/index.ts';
import { GuidelinesModule } from '../guidelines/index.ts';
import { PolicyModule } from '../policy/index.ts';
import { ProjectsModule } from '../projects/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { CheckedToolImporter } from './applying/checked-tool-importer.ts';
import { GuidelineImporter } from './applying/guideline-importer.ts';
import { ImportedSuites } from './applying/imported-suites.ts';
import { Importers } from './applying/importers.ts';
import { ManifestImporter } from './applying/manifest-importer.ts';
import { ProjectImporter } from './applying/project-importer.ts';
import { SuiteImporter } from './applying/suite-importer.ts';
import { ToolImporter } from './applying/tool-importer.ts';
import { ImportStore } from './import-store.ts';
import { ImportsController } from './imports.controller.ts';
import { ImportsService } from './imports.service.ts';
import { TemplatesController } from './templates/templates.controller.ts';
import { TemplatesService } from './templates/templates.service.ts';

@Module({
  imports: [
    ToolsModule,
    PolicyModule,
    AgentsModule,
    GuidelinesModule,
    ProjectsModule,
    ChecksModule,
  ],
  controllers: [ImportsController, TemplatesController],
  providers: [
    CheckedToolImporter,
    GuidelineImporter,
    ImportedSuites,
    Importers,
    ImportsService,
    ImportStore,
    ManifestImporter,
    ProjectImporter,
    SuiteImporter,
    TemplatesService,
    ToolImporter,
  ],
})
export class ImportsModule {}
