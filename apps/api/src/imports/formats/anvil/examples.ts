import { LIMITS, scenarioSchema, type Scenario } from '@signalbox/contracts';
import { truncate } from '../../../platform/index.ts';
import type { Field } from '../../reading/field.ts';

/** A scenario for each example with a prompt. It names its tool as the file does. */
export function scenariosOf(tools: Field[]): Scenario[] {
  const scenarios = new Map<string, Scenario>();
  for (const tool of tools) {
    for (const [index, example] of tool.at('examples').items().entries()) {
      const [label, prompt] = [example.at('name').value, example.at('prompt')];
      if (!prompt.isPresent) continue;

      const wanted = truncate(`${tool.key}: ${typeof label === 'string' ? label : index + 1}`, 180);
      const name = scenarios.has(wanted.trim()) ? `${wanted} (${scenarios.size + 1})` : wanted;
      const fields = { name, prompt: prompt.value, expectedTool: { name: tool.key } };
      const scenario = scenarioSchema.safeParse(fields).data;
      if (!scenario)
        prompt.warn('No check is made of it: a prompt is text of up to 20000 characters');
      else if (scenarios.size < LIMITS.checkCells) scenarios.set(scenario.name, scenario);
      else prompt.warn(`No check is made of it: a suite has at most ${LIMITS.checkCells} cells`);
    }
  }
  return [...scenarios.values()];
}
