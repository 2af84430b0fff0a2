import type { ReactNode } from 'react';
import { formatTime } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { LongText } from '../../../ui/long-text.tsx';
import type { Retrieval } from '../transcript/sources.ts';
import { Passages } from './passages.tsx';

export function SearchDetails({ retrieval }: { retrieval: Retrieval }): ReactNode {
  return (
    <>
      <Facts>
        <Fact label="Recorded">{formatTime(retrieval.at)}</Fact>
        <Fact label="Query">
          <LongText text={retrieval.data.query}>{(shown) => shown}</LongText>
        </Fact>
      </Facts>
      <Passages retrieval={retrieval} />
    </>
  );
}
