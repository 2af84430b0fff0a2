import { Button, Group } from '@mantine/core';
import type { Collection, Evaluate, Question } from '@signalbox/contracts';
import { IconPlayerPlay, IconTarget } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { Empty } from '../../../ui/empty.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { RankingFields } from '../sandbox/settings-fields.tsx';
import { toSearch } from '../sandbox/settings.ts';
import type { View } from '../search.ts';
import { latestRunQuery, questionsQuery, runQuestions } from './api.ts';
import { QuestionList } from './question-list.tsx';
import { RunScores } from './run-scores.tsx';

export function TestQuestions(props: View & { collection: Collection }): ReactNode {
  const { collection, search, onSearch } = props;
  const { mode = 'HYBRID', topK } = search;
  const questions = useQuery(questionsQuery(collection.id));
  const latest = useQuery(latestRunQuery(collection.id)).data?.content[0];
  const run = useMutation({ mutationFn: (body: Evaluate) => runQuestions(collection.id, body) });

  function renderQuestions(saved: Question[]): ReactNode {
    if (saved.length === 0) {
      return (
        <Empty
          icon={IconTarget}
          title="No test questions yet"
          action={<Button onClick={() => onSearch({ view: undefined })}>Ask a question</Button>}
        >
          Search, and mark the passage that answers. Saved questions run again in one click, and
          show whether a change of documents or settings helped.
        </Empty>
      );
    }

    return (
      <>
        <Group gap="xs" align="flex-end">
          <RankingFields
            settings={{ mode, topK, who: search.as }}
            onChange={(settings) => onSearch(toSearch('A', settings), { replace: true })}
          />
          <Button
            leftSection={<IconPlayerPlay size={14} aria-hidden />}
            loading={run.isPending}
            onClick={() => run.mutate({ mode, topK })}
          >
            Run {plural(saved.length, 'question')}
          </Button>
        </Group>
        <Failure message={run.error?.message} />
        {latest && <RunScores run={latest} />}
        <QuestionList questions={saved} run={latest} search={search} />
      </>
    );
  }

  return <Loaded query={questions}>{({ content }) => renderQuestions(content)}</Loaded>;
}
