import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { textOfPieces } from '../../test/support/damage.ts';
import { inputFor, templateFaults } from './input-template.ts';

const VALUE = textOfPieces(['{{', '}}', 'team', 'date', '"', ',', ':', '\\', '$&', '\n', '😀']);

it("puts a variable's value in as it is, where it can add no field", async () => {
  await fc.assert(
    fc.property(VALUE, (team) => {
      const schedule = {
        targetType: 'WORKFLOW' as const,
        inputTemplate: '{"to": "<{{ team }}>", "on": ["{{date}}"]}',
        variables: { team },
        timezone: 'Asia/Tokyo',
      };

      expect(templateFaults(schedule)).toEqual([]);
      expect(inputFor(schedule, new Date('2027-01-01T20:00Z'))).toEqual({
        to: `<${team}>`,
        on: ['2027-01-02'],
      });
    }),
  );
});

it('leaves no variable unfilled in a template that it finds no fault with', async () => {
  const template = textOfPieces(['{{', '{{', '}}', '}}', '{', '}', ' ', 'team', 'team', 'x'], 6);
  await fc.assert(
    fc.property(template, (inputTemplate) => {
      const variables = { team: 'Sales' };
      const schedule = { targetType: 'AGENT' as const, inputTemplate, variables, timezone: 'UTC' };
      if (templateFaults(schedule).length > 0) return;

      expect(JSON.stringify(inputFor(schedule, new Date(0)))).not.toMatch(/\{\{\s*team\b/);
    }),
  );
});
