import type { CreateRule } from '@signalbox/contracts';
import { TEMPLATES, type ExampleCall } from '../templates/templates.ts';

export const EMPTY_CALL: ExampleCall = { tool: '', input: '{}' };

/** A first call to try: that of the template with these tools, or one of a tool that is named. */
export function exampleFor({ tools, action }: CreateRule): ExampleCall {
  const template = TEMPLATES.find(
    ({ rule }) => rule.action === action && rule.tools.join() === tools.join(),
  );
  return (
    template?.example ?? { ...EMPTY_CALL, tool: tools.find((tool) => !/[*?]/.test(tool)) ?? '' }
  );
}
