import { problemSchema } from '@signalbox/contracts';
import { expect } from 'vitest';
import type { Answer } from './client.ts';

/** Checks the shape that every error has, and gives the problem. */
export function expectProblem(answer: Answer, status: number, code?: string) {
  expect(answer.status, answer.text.slice(0, 300)).toBe(status);
  expect(answer.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  const problem = problemSchema.strict().parse(answer.body);
  expect(problem).toMatchObject({ status, ...(code && { code }) });
  if (status === 400) expect(problem.errors?.length).toBeGreaterThan(0);
  return problem;
}

/** Checks that the answer is a 400 that blames this field. */
export function expectInvalid(answer: Answer, path: string) {
  const problem = expectProblem(answer, 400);
  expect(problem.errors?.map((error) => error.path)).toContain(path);
  return problem;
}
