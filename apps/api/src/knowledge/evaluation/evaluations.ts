import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  LIMITS,
  type Evaluate,
  type Evaluation,
  type List,
  type ListQuery,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Clock,
  conflict,
  Database,
  listPage,
  Problem,
  userIdOf,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { Retriever } from '../search/retriever.ts';
import { Questions } from './questions.ts';
import { judge, scoresOf, type Judged } from './scores.ts';

/** Runs a collection's test questions. What they find depends on labels, so each user has their own runs. */
@Injectable()
export class Evaluations {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly collections: CollectionStore,
    private readonly questions: Questions,
    private readonly retriever: Retriever,
  ) {}

  async list(ctx: Ctx, collectionId: string, query: ListQuery): Promise<List<Evaluation>> {
    await this.collections.getVisible(ctx, collectionId);
    return listPage(this.db, ctx, query, {
      from: sql`knowledge_evaluations`,
      where: [sql`collection_id = ${collectionId} AND user_id = ${userIdOf(ctx)}`],
      orderBy: ['position'],
      descending: true,
      toItem: ({ report }: { report: Evaluation }) => report,
    });
  }

  async run(
    { ctx, signal }: Connection,
    collectionId: string,
    input: Evaluate,
  ): Promise<Evaluation> {
    const collection = await this.collections.getVisible(ctx, collectionId);
    const { mode = 'HYBRID', topK = collection.topK } = input;
    const { content: questions } = await this.questions.list(ctx, collectionId, {
      size: LIMITS.testQuestions,
    });
    if (questions.length === 0) throw conflict('NO_QUESTIONS', 'Save a test question first.');

    const judged: (Judged & { id: string })[] = [];
    for (const { id, query, answers } of questions) {
      if (signal.aborted) throw new Problem(503, 'UNAVAILABLE', 'The run was interrupted.');
      const { results, warnings } = await this.retriever.retrieve(
        ctx,
        { query, collectionId, mode, topK },
        signal,
      );
      // Scores of half a search would read as a fall in quality.
      if (warnings[0]) throw new Problem(503, 'MODEL_UNAVAILABLE', warnings[0]);
      judged.push({ id, ...judge(results, answers, topK) });
    }

    const [earlier] = (await this.list(ctx, collectionId, { size: 1 })).content;
    const report: Evaluation = {
      id: randomUUID(),
      mode,
      topK,
      questionCount: judged.length,
      ...scoresOf(judged),
      createdAt: this.clock.now().toISOString(),
      questions: judged.map(({ id, rank }) => {
        const before = earlier?.questions.find((question) => question.id === id);
        return { id, rank, previousRank: before?.rank ?? null, isNew: before === undefined };
      }),
      previous: earlier ? summaryOf(earlier) : null,
    };
    await this.db.query(
      ctx,
      sql`INSERT INTO knowledge_evaluations (id, collection_id, user_id, report)
          SELECT ${report.id}, id, ${userIdOf(ctx)}, ${JSON.stringify(report)}
            FROM knowledge_collections WHERE id = ${collectionId} FOR KEY SHARE`,
    );
    return report;
  }
}

function summaryOf({
  questions: _questions,
  previous: _previous,
  ...summary
}: Evaluation): Evaluation['previous'] {
  return summary;
}
