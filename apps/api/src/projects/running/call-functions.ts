import { Injectable } from '@nestjs/common';
import { GuidelinesService } from '../../guidelines/index.ts';
import { SYSTEM } from '../../platform/index.ts';
import { ToolsService } from '../../tools/index.ts';
import { conventionsText } from '../functions/conventions.ts';
import { grep } from '../functions/grep.ts';
import { projectText, sourceText, toolsText } from '../functions/overview.ts';
import { belowRoot } from '../functions/paths.ts';
import { ProjectFiles } from '../functions/project-files.ts';
import { ProjectSearch } from '../functions/project-search.ts';
import type { Requests } from '../functions/requests.ts';
import type { ProjectRow } from '../project.ts';
import { printf, urlquery } from '../template/printf.ts';
import type { Functions } from '../template/render.ts';
import { TemplateError, textOf } from '../template/values.ts';
import type { Visit } from './visit.ts';

export interface CallScope {
  project: ProjectRow;
  requests: Requests;
  /** Refuses a caller who may not read the project's content. */
  enter: () => Promise<Visit>;
  signal: AbortSignal;
}

/** Gives the names of a template their meaning for one call. */
@Injectable()
export class CallFunctions {
  constructor(
    private readonly files: ProjectFiles,
    private readonly guidelines: GuidelinesService,
    private readonly search: ProjectSearch,
    private readonly tools: ToolsService,
  ) {}

  of({ project, requests, enter, signal }: CallScope): Functions {
    return {
      conventions_for: async ([path]) => this.conventionsFor(await enter(), textOf(path)),
      file_read: async (given) => this.files.read(await enter(), given, signal),
      search_for: async (given) => this.search.search(await enter(), given, signal),
      grep: (given) => grep(given, signal),
      http_get: (given) => requests.get(given),
      http_post: (given) => requests.write('POST', given),
      http_put: (given) => requests.write('PUT', given),
      printf,
      urlquery,
      '.mcpsmithy.Project': async () => projectText(project, (await enter()).declared),
      '.mcpsmithy.Project.Name': () => project.name,
      '.mcpsmithy.Project.Description': () => project.description,
      '.mcpsmithy.Project.Root': () => project.root ?? '.',
      '.mcpsmithy.Tools': async () => toolsText(await this.tools.ofSource(SYSTEM, project.id)),
      '.mcpsmithy.Conventions': async () => this.allConventions(await enter()),
      '.mcpsmithy.Source': async ([name]) => sourceNamed(await enter(), textOf(name)),
    };
  }

  private async conventionsFor(
    { reader, project, declared }: Visit,
    path: string,
  ): Promise<string> {
    const found = await this.guidelines.forPath(
      reader,
      project.library,
      belowRoot(path, project.root),
    );
    return conventionsText(found, declared) || 'No convention applies to this path.';
  }

  private async allConventions({ reader, project, declared }: Visit): Promise<string> {
    return conventionsText(await this.guidelines.inLibrary(reader, project.library), declared);
  }
}

function sourceNamed({ declared }: Visit, name: string): string {
  const source = declared.find((each) => each.name === name);
  if (source) return sourceText(source);
  const names = declared.map((each) => each.name).join(', ');
  throw new TemplateError(`there is no such source. The project has: ${names || 'none'}`);
}
