import { Text } from '@mantine/core';
import type { Collection, SearchResult } from '@signalbox/contracts';
import { IconArrowDown, IconArrowUp, IconEqual, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Labels, useCan, useMe } from '../../access/index.ts';
import { DocumentLink } from '../documents/document-link.tsx';
import { lacking } from '../labels/labels.ts';
import { RightAnswerButton } from '../questions/right-answer-button.tsx';
import { dotted } from '../wording.ts';
import { MatchedText } from './matched-text.tsx';
import classes from './passage.module.css';
import type { Side } from './settings.ts';
import { SimilarityBar } from './similarity-bar.tsx';

interface OtherSide {
  side: Side;
  rank: number | null;
}

interface PassageCardProps {
  result: SearchResult;
  rank: number;
  query: string;
  /** The collection that it is from, if the user sees that. */
  source: Collection | undefined;
  namesCollection: boolean;
  other: OtherSide | undefined;
  isPointedAt: boolean;
  onPoint: (isOn: boolean) => void;
}

export function PassageCard(props: PassageCardProps): ReactNode {
  const { result, rank, query, source, namesCollection, other, isPointedAt, onPoint } = props;
  const { documentId, documentName, collectionName, position, heading, page, labels } = result;
  // A search as someone else can find what the user cannot open.
  const isReadable = lacking(useMe().labels, labels).length === 0;
  const canMark = useCan('knowledge:ingest') && isReadable;
  const place = dotted(
    namesCollection && collectionName,
    result.sourceName,
    page !== null && `Page ${page}`,
    !result.text.startsWith(`${heading}\n`) && heading,
  );

  return (
    <li
      className={classes.card}
      data-pointed-at={isPointedAt || undefined}
      onPointerEnter={() => onPoint(true)}
      onPointerLeave={() => onPoint(false)}
    >
      <div className={classes.top}>
        <span className={classes.rank}>{rank}</span>
        <div className={classes.source}>
          <Text fw={500}>
            {isReadable ? (
              <DocumentLink id={documentId} chunk={position}>
                {documentName}
              </DocumentLink>
            ) : (
              documentName
            )}
          </Text>
          {place && (
            <Text size="xs" c="dimmed">
              {place}
            </Text>
          )}
        </div>
        {other && <RankDifference rank={rank} other={other} />}
      </div>
      <MatchedText text={result.text} matches={result.matches} />
      <div className={classes.bottom}>
        <SimilarityBar result={result} bands={source?.bands ?? null} />
        <Labels labels={labels} />
        {canMark && <RightAnswerButton query={query} passage={result} />}
      </div>
    </li>
  );
}

function RankDifference({ rank, other }: { rank: number; other: OtherSide }): ReactNode {
  if (other.rank === null) {
    return <StatusBadge label={`Not in ${other.side}`} tone="active" icon={IconPlus} />;
  }
  if (other.rank === rank) return <StatusBadge label="Same rank" tone="neutral" icon={IconEqual} />;

  const isHigher = rank < other.rank;
  return (
    <StatusBadge
      label={`${Math.abs(rank - other.rank)} ${isHigher ? 'higher' : 'lower'} than in ${other.side}`}
      tone="active"
      icon={isHigher ? IconArrowUp : IconArrowDown}
    />
  );
}
