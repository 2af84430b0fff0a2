import { ColorSwatch, Group, Text } from '@mantine/core';
import { SESSION_ORIGINS, type UsageDimension, type UsageFigures } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatUsd, humanize, plural } from '../../../lib/format.ts';
import { DataTable, type Column } from '../../../ui/data-table.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { FigureText } from '../../ledger/index.ts';
import type { SplitUsage } from '../api.ts';
import { colourOf, type Series } from './series.ts';

const FIGURE_COLUMNS: Column<Series>[] = [
  countColumn('runs'),
  countColumn('failures'),
  { ...countColumn('stopped'), secondary: true },
  { ...countColumn('tokens'), secondary: true },
  { header: 'Spend', kind: 'number', cell: ({ total }) => <Spend total={total} /> },
];

/** The period's totals, and the legend of the charts. */
export function UsageTable({ report: { by, series } }: { report: SplitUsage }): ReactNode {
  const nameColumn: Column<Series> = {
    header: humanize(by),
    kind: 'main',
    cell: (row) => (
      <Group gap="xs" wrap="nowrap">
        <ColorSwatch
          color={colourOf(row, series.indexOf(row))}
          size={10}
          radius={2}
          withShadow={false}
        />
        <Text truncate>
          <Name by={by} series={row} />
        </Text>
      </Group>
    ),
  };

  return (
    <DataTable
      label={`Usage by ${by.toLowerCase()}`}
      columns={[nameColumn, ...FIGURE_COLUMNS]}
      rows={series}
      idOf={(row) => series.indexOf(row)}
    />
  );
}

/** A link, where the list of sessions has a filter for it. */
function Name({ by, series: { key, name } }: { by: UsageDimension; series: Series }): ReactNode {
  if (key === null || by === 'GROUP' || by === 'MODEL') return name;

  const filter =
    by === 'AGENT'
      ? { agentId: key }
      : { origin: SESSION_ORIGINS.find((origin) => origin === key) };
  return (
    <TextLink to="/sessions" search={filter}>
      {name}
    </TextLink>
  );
}

function Spend({ total: { costUsd, unpricedCalls } }: { total: UsageFigures }): ReactNode {
  if (unpricedCalls === 0) return formatUsd(costUsd);

  const text = costUsd === 0 ? 'Unpriced' : `${formatUsd(costUsd)}+`;
  return (
    <FigureText
      figure={{ text, caveat: `Leaves out ${plural(unpricedCalls, 'unpriced call')}.` }}
    />
  );
}

function countColumn(field: keyof UsageFigures): Column<Series> {
  return {
    header: humanize(field),
    kind: 'number',
    cell: ({ total }) => formatCount(total[field]),
  };
}
