import { Injectable } from '@nestjs/common';
import type { Declaration } from '../declaration.ts';
import type { Importer } from './application.ts';
import { CheckedToolImporter } from './checked-tool-importer.ts';
import { GuidelineImporter } from './guideline-importer.ts';
import { ManifestImporter } from './manifest-importer.ts';
import { ProjectImporter } from './project-importer.ts';
import { SuiteImporter } from './suite-importer.ts';

type ByKind = { [Kind in Declaration as Kind['kind']]: Importer<Kind> };

@Injectable()
export class Importers {
  private readonly byKind: ByKind;

  constructor(
    guidelines: GuidelineImporter,
    manifest: ManifestImporter,
    project: ProjectImporter,
    suite: SuiteImporter,
    tools: CheckedToolImporter,
  ) {
    this.byKind = {
      guidelines,
      manifest,
      project,
      suite,
      tools,
    };
  }

  of({ kind }: Declaration): Importer {
    return this.byKind[kind];
  }
}
