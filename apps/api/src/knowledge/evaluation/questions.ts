import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  LIMITS,
  type CreateQuestion,
  type Deleted,
  type List,
  type ListQuery,
  type Question,
  type RightAnswer,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Clock,
  conflict,
  Database,
  invalid,
  listPage,
  notFound,
  type Ctx,
} from '../../platform/index.ts';
import { Clearance } from '../clearance.ts';
import { CollectionStore } from '../collections/collection-store.ts';

interface QuestionRow extends Pick<Question, 'id' | 'collectionId' | 'query'> {
  answers: RightAnswer[];
  createdAt: Date;
  /** By the document's id. */
  names: Record<string, string>;
}

/** A collection's test questions. One is shown only to those who may read all its answers. */
@Injectable()
export class Questions {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly collections: CollectionStore,
  ) {}

  async list(outer: Ctx, collectionId: string, query: ListQuery): Promise<List<Question>> {
    await this.collections.getVisible(outer, collectionId);
    return this.clearance.read(outer, (ctx) =>
      listPage(this.db, ctx, query, {
        select: sql`*, (SELECT json_object_agg(id, name) FROM knowledge_documents
                         WHERE id = ANY(document_ids)) AS names`,
        from: sql`knowledge_questions`,
        where: [sql`collection_id = ${collectionId}`],
        orderBy: ['created_at', 'id'],
        toItem: toQuestion,
      }),
    );
  }

  add(outer: Ctx, collectionId: string, { query, answers }: CreateQuestion): Promise<Question> {
    const documentIds = [...new Set(answers.map(({ documentId }) => documentId))];

    return this.clearance.keep(outer, async (ctx) => {
      await this.collections.lockVisible(ctx, collectionId);
      const documents = await this.clearance.read(ctx, (reading) =>
        this.db.query<{ id: string; name: string }>(
          reading,
          sql`SELECT id, name FROM knowledge_documents
               WHERE collection_id = ${collectionId} AND id = ANY(${documentIds})`,
        ),
      );
      const names = Object.fromEntries(documents.map(({ id, name }) => [id, name]));
      const unknown = answers.findIndex(({ documentId }) => !(documentId in names));
      if (unknown >= 0)
        throw invalid(
          `answers.${unknown}.documentId`,
          'The collection has no document with this id',
        );

      const row = await this.db.first<QuestionRow>(
        ctx,
        sql`INSERT INTO knowledge_questions (id, collection_id, query, answers, document_ids, created_at)
            SELECT ${randomUUID()}, ${collectionId}, ${query}, ${JSON.stringify(answers)}, ${documentIds},
                   ${this.clock.now()}
             WHERE (SELECT count(*) FROM knowledge_questions WHERE collection_id = ${collectionId})
                   < ${LIMITS.testQuestions}
            RETURNING *`,
      );
      if (!row)
        throw conflict(
          'TOO_MANY_QUESTIONS',
          `A collection has at most ${LIMITS.testQuestions} test questions.`,
        );
      return toQuestion({ ...row, names });
    });
  }

  delete(outer: Ctx, collectionId: string, id: string): Promise<Deleted> {
    const isThis = sql`id = ${id} AND collection_id = ${collectionId}`;

    return this.clearance.keep(outer, async (ctx) => {
      await this.collections.lockVisible(ctx, collectionId);
      const isReadable = await this.clearance.read(ctx, (reading) =>
        this.db.first(reading, sql`SELECT id FROM knowledge_questions WHERE ${isThis}`),
      );
      if (!isReadable) throw notFound('test question', id);
      await this.db.query(ctx, sql`DELETE FROM knowledge_questions WHERE ${isThis}`);
      return { id };
    });
  }
}

function toQuestion({ id, collectionId, query, answers, names, createdAt }: QuestionRow): Question {
  return {
    id,
    collectionId,
    query,
    answers: answers.map((answer) => ({ ...answer, documentName: names[answer.documentId] ?? '' })),
    createdAt: createdAt.toISOString(),
  };
}
