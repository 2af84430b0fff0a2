import { Button, Text } from '@mantine/core';
import type { Passage, RightAnswer } from '@signalbox/contracts';
import { IconCircleCheckFilled, IconTarget } from '@tabler/icons-react';
import { useIsMutating, useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { notify } from '../../../ui/notify.ts';
import { questionsQuery, saveAnswers } from './api.ts';

const mutationKey = ['right-answer'];

interface RightAnswerButtonProps {
  query: string;
  passage: Passage;
}

/** Saves the query as a test question of the passage's collection, or takes the mark back. */
export function RightAnswerButton({ query, passage }: RightAnswerButtonProps): ReactNode {
  const { collectionId, collectionName, documentId } = passage;
  const questions = useQuery(questionsQuery(collectionId)).data?.content;
  const save = useMutation({ mutationKey, mutationFn: saveAnswers });
  // Two marks at once would each start from the same question, and leave two.
  const isBusy = useIsMutating({ mutationKey }) > 0 || questions === undefined;

  const text = passage.text.trim();
  const earlier = questions?.find((question) => question.query === query);
  const saved = earlier?.answers.map(({ documentName: _name, ...answer }) => answer) ?? [];
  const isThis = (answer: RightAnswer): boolean =>
    answer.documentId === documentId && answer.passage === text;
  const isMarked = saved.some(isThis);
  const Shape = isMarked ? IconCircleCheckFilled : IconTarget;

  function toggle(): void {
    if (isBusy) return;
    const answers = isMarked
      ? saved.filter((answer) => !isThis(answer))
      : [...saved, { documentId, passage: text }];
    const onSuccess = (): void => {
      if (!earlier) notify(`Saved as a test question of ${collectionName}`);
    };
    save.mutate({ collectionId, query, answers, earlier }, { onSuccess });
  }

  return (
    <>
      <Button
        size="compact-xs"
        fz="xs"
        variant={isMarked ? 'light' : 'subtle'}
        color={isMarked ? undefined : 'gray'}
        aria-pressed={isMarked}
        aria-disabled={isBusy}
        leftSection={<Shape size={14} aria-hidden />}
        onClick={toggle}
      >
        {isMarked ? 'Right answer' : 'Mark as right answer'}
      </Button>
      {save.error && (
        <Text role="alert" size="xs" c="var(--stopped)" w="100%">
          {save.error.message}
        </Text>
      )}
    </>
  );
}
