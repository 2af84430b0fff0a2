import { z } from 'zod';
import { pageParam, param, textParam } from '../../lib/search-params.ts';

export const librarySearchSchema = z.object({
  q: textParam,
  library: textParam,
  section: textParam,
  page: pageParam,
});
export type LibrarySearch = z.infer<typeof librarySearchSchema>;

const listParam = param(z.string().min(1));

export const composerSearchSchema = z.object({
  libraries: listParam,
  pick: listParam,
  skip: listParam,
  match: listParam,
  vars: listParam,
  stack: textParam,
  title: textParam,
});
export type ComposerSearch = z.infer<typeof composerSearchSchema>;
