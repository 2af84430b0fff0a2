import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import {
  createQuestionSchema,
  deletedSchema,
  evaluateSchema,
  evaluationSchema,
  listOf,
  listQuerySchema,
  questionSchema,
  type CreateQuestion,
  type Deleted,
  type Evaluate,
  type Evaluation,
  type List,
  type ListQuery,
  type Question,
} from '@signalbox/contracts';
import {
  Context,
  Endpoint,
  OpenConnection,
  Uuid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Evaluations } from './evaluations.ts';
import { Questions } from './questions.ts';

@Controller('knowledge/collections/:id')
export class EvaluationController {
  constructor(
    private readonly evaluations: Evaluations,
    private readonly questions: Questions,
  ) {}

  @Get('questions')
  @Endpoint({
    access: 'knowledge:read',
    summary: "List a collection's test questions",
    returns: listOf(questionSchema),
  })
  listQuestions(
    @Context() ctx: Ctx,
    @Uuid('collection') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Question>> {
    return this.questions.list(ctx, id, query);
  }

  @Post('questions')
  @Endpoint({
    access: 'knowledge:ingest',
    summary: 'Save a test question',
    returns: questionSchema,
    status: 201,
  })
  addQuestion(
    @Context() ctx: Ctx,
    @Uuid('collection') id: string,
    @Body({ schema: createQuestionSchema }) input: CreateQuestion,
  ): Promise<Question> {
    return this.questions.add(ctx, id, input);
  }

  @Delete('questions/:questionId')
  @Endpoint({
    access: 'knowledge:ingest',
    summary: 'Delete a test question',
    returns: deletedSchema,
  })
  deleteQuestion(
    @Context() ctx: Ctx,
    @Uuid('collection') id: string,
    @Uuid('test question', 'questionId') questionId: string,
  ): Promise<Deleted> {
    return this.questions.delete(ctx, id, questionId);
  }

  @Get('evaluations')
  @Endpoint({
    access: 'knowledge:read',
    summary: "List the caller's runs of the test questions, newest first",
    returns: listOf(evaluationSchema),
  })
  listRuns(
    @Context() ctx: Ctx,
    @Uuid('collection') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Evaluation>> {
    return this.evaluations.list(ctx, id, query);
  }

  @Post('evaluations')
  @Endpoint({
    access: 'knowledge:read',
    summary: 'Run the test questions',
    returns: evaluationSchema,
    status: 201,
  })
  run(
    @OpenConnection() connection: Connection,
    @Uuid('collection') id: string,
    @Body({ schema: evaluateSchema }) input: Evaluate,
  ): Promise<Evaluation> {
    return this.evaluations.run(connection, id, input);
  }
}
