import { AGENTS_OWN, NOTHING, type CellPlace, type Scenario } from '@signalbox/contracts';
import { plural } from '../../lib/format.ts';

/** Rounded down, so that a run below its threshold never reads as meeting it. */
export function formatRate(percentage: number): string {
  return `${Math.floor(percentage * 10 + 1e-9) / 10}%`;
}

/** What a cell is given in place of its agent's own sources and tools. */
export function describeSetting({ source, toolset }: Omit<CellPlace, 'scenario'>): string {
  return [
    source !== AGENTS_OWN && (source === NOTHING ? 'no source' : source),
    toolset !== AGENTS_OWN && (toolset === NOTHING ? 'no tools' : `${toolset} tools`),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function describeColumn(place: Omit<CellPlace, 'scenario'>): string {
  return [place.target, describeSetting(place)].filter(Boolean).join(' · ');
}

export function describeChecks(scenario: Scenario): string[] {
  const { requiredSources, expected, expectedAnyOf, excluded, traps, expectedTool } = scenario;
  const counts = {
    'required source': requiredSources.length,
    'expected phrase': expected.length + expectedAnyOf.length,
    'excluded phrase': excluded.length,
    trap: traps.length,
  };
  return [
    ...Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : [])),
    ...(expectedTool ? [`calls ${expectedTool.name}`] : []),
  ];
}
