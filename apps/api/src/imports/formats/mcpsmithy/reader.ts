import { isJsonObject, jsonToText } from '@signalbox/contracts';
import { oneLine } from '../../../platform/index.ts';
import type { FormatReader } from '../../declaration.ts';
import { FILLED_TEXT, withinItemLimit } from '../values.ts';
import { readConventions } from './conventions.ts';
import { LABEL_LENGTH, namedMappings } from './names.ts';
import { readSources } from './sources.ts';
import { readTool } from './tool.ts';

const PROJECT_NAME = FILLED_TEXT.max(LABEL_LENGTH, `At most ${LABEL_LENGTH} characters`);

export const mcpsmithyReader: FormatReader = {
  format: 'mcpsmithy',
  recognises: ({ project, conventions, tools }) =>
    conventions !== undefined || isJsonObject(project) || isJsonObject(tools),

  read(root) {
    root.warnOfOthers(['$schema', 'version', 'project', 'conventions', 'tools']);
    const version = root.at('version').needed();
    const given = jsonToText(version.value ?? '1');
    if (given !== '1') version.warn(`The version ${given} is unknown, and is read as version 1`);

    const project = root.at('project').needed();
    project.warnOfOthers(['name', 'description', 'sources']);
    const { sources, headers } = readSources(project.at('sources'));
    const tools = root.at('tools').needed();
    return {
      kind: 'project',
      name: oneLine(project.at('name').needed().read(PROJECT_NAME) ?? ''),
      description: project.at('description').needed().read(FILLED_TEXT) ?? '',
      sources,
      headers,
      conventions: readConventions(
        root.at('conventions').needed(),
        sources.map(({ name }) => name),
      ),
      items: withinItemLimit(tools, namedMappings(tools)).map((tool) => readTool(tool)),
    };
  },
};
