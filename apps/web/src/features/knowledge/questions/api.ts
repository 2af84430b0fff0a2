import {
  LIMITS,
  type Evaluate,
  type Evaluation,
  type List,
  type Question,
  type RightAnswer,
} from '@signalbox/contracts';
import { path, request } from '../../../lib/api.ts';
import { change, liveQuery, type Query } from '../../../lib/queries.ts';
import { queryClient } from '../../../lib/query-client.ts';

export function questionsQuery(collectionId: string): Query<List<Question>> {
  const route = path`/knowledge/collections/${collectionId}/questions`;
  return liveQuery('knowledge', route, { size: LIMITS.testQuestions });
}

export function latestRunQuery(collectionId: string): Query<List<Evaluation>> {
  const route = path`/knowledge/collections/${collectionId}/evaluations`;
  return liveQuery('knowledge', route, { size: 1 });
}

export function runQuestions(collectionId: string, body: Evaluate): Promise<Evaluation> {
  const route = path`/knowledge/collections/${collectionId}/evaluations`;
  return change('knowledge', 'POST', route, body);
}

export async function deleteQuestion({ collectionId, id }: Question): Promise<void> {
  await change('knowledge', 'DELETE', path`/knowledge/collections/${collectionId}/questions/${id}`);
}

interface Answers {
  collectionId: string;
  query: string;
  answers: RightAnswer[];
  earlier: Question | undefined;
}

/** A question cannot be edited, so a new one takes its place. Without answers it is only deleted. */
export async function saveAnswers({ collectionId, earlier, ...body }: Answers): Promise<void> {
  if (body.answers.length > 0) {
    await request('POST', path`/knowledge/collections/${collectionId}/questions`, { body });
  }
  await (earlier
    ? deleteQuestion(earlier)
    : queryClient.invalidateQueries({ queryKey: ['knowledge'] }));
}
