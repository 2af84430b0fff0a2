import type { ImportFormat } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Fact, Facts } from '../../ui/facts.tsx';
import { Section } from '../../ui/section.tsx';
import { FORMAT_NAMES } from './wording.ts';

const OUTCOMES: [ImportFormat, string][] = [
  ['openapi', 'A tool for each operation'],
  ['paso', 'Tools, with their limits and gates'],
  ['anvil', 'Tools, and a suite of checks from their examples'],
  ['mcpsmithy', 'A project’s sources, guidelines and template tools'],
  ['pickled', 'A suite of checks, with its sources'],
  ['agents-md-wizard', 'A library of guidelines'],
  ['uapk', 'The limits of what an agent may do'],
];

export function Formats(): ReactNode {
  return (
    <Section title="What a file becomes">
      <Facts>
        {OUTCOMES.map(([format, outcome]) => (
          <Fact key={format} label={FORMAT_NAMES[format]}>
            {outcome}
          </Fact>
        ))}
      </Facts>
    </Section>
  );
}
