import { ActionIcon, Group, Text } from '@mantine/core';
import type { Evaluation, Question } from '@signalbox/contracts';
import { IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import classes from '../knowledge.module.css';
import type { KnowledgeSearch } from '../search.ts';
import { deleteQuestion } from './api.ts';
import { rankChange, type Outcome } from './changes.ts';

interface QuestionListProps {
  questions: Question[];
  run: Evaluation | undefined;
  search: KnowledgeSearch;
}

export function QuestionList({ questions, run, search }: QuestionListProps): ReactNode {
  const canDelete = useCan('knowledge:ingest');
  const remove = useMutation({
    mutationFn: deleteQuestion,
    onSuccess: () => notify('Deleted the test question'),
  });
  const outcomes = new Map(run?.questions.map((outcome) => [outcome.id, outcome]));

  return (
    <>
      <Failure message={remove.error?.message} />
      <ul className={classes.rows} aria-label="Test questions">
        {questions.map((question) => {
          const { id, query, answers } = question;
          const outcome = outcomes.get(id);
          return (
            <Group key={id} component="li" gap="xs">
              <div style={{ flex: '1 1 20rem', minWidth: 0 }}>
                <TextLink
                  to="/knowledge"
                  // As the run searched, so that the results explain its rank.
                  search={{ ...search, view: undefined, as: undefined, query }}
                  c="inherit"
                  fw={500}
                >
                  {query}
                </TextLink>
                <Text size="xs" c="dimmed" truncate>
                  {answers.map(describeAnswer).join(' · ')}
                </Text>
              </div>
              <Rank outcome={outcome} />
              {outcome && run?.previous && (
                <Group w={96}>
                  <StatusBadge {...rankChange(outcome)} />
                </Group>
              )}
              {canDelete && (
                <ActionIcon
                  ml="auto"
                  aria-label={`Delete the question “${query}”`}
                  disabled={remove.isPending}
                  onClick={() => remove.mutate(question)}
                >
                  <IconTrash size={15} aria-hidden />
                </ActionIcon>
              )}
            </Group>
          );
        })}
      </ul>
    </>
  );
}

function describeAnswer({ documentName, passage }: Question['answers'][number]): string {
  return passage ? `${documentName}: ${passage.slice(0, 200)}` : documentName;
}

function Rank({ outcome }: { outcome: Outcome | undefined }): ReactNode {
  if (!outcome) return <Absent>Not run yet</Absent>;

  return (
    <Text fw={500} data-kind="number" c={outcome.rank === null ? 'var(--stopped)' : undefined}>
      {outcome.rank === null ? 'Missed' : `Rank ${outcome.rank}`}
    </Text>
  );
}
