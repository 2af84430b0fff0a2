import { Injectable } from '@nestjs/common';
import { LIMITS, type SearchResult, type SyncedSource } from '@signalbox/contracts';
import { GuidelinesService } from '../../guidelines/index.ts';
import { CollectionsService, RunKnowledge } from '../../knowledge/index.ts';
import { truncate } from '../../platform/index.ts';
import type { Visit } from '../running/visit.ts';
import { countOf, TemplateError, textOf, type Value } from '../template/values.ts';
import { conventionsText, rankConventions } from './conventions.ts';

const DEFAULT_RESULTS = 10;
const MAX_RESULTS = 50;
const LEAD_IN = 80;

/** `search_for`: the conventions that fit, and then the passages of the project's collection. */
@Injectable()
export class ProjectSearch {
  constructor(
    private readonly collections: CollectionsService,
    private readonly guidelines: GuidelinesService,
    private readonly knowledge: RunKnowledge,
  ) {}

  async search(
    visit: Visit,
    [words, maxResults, maxResultSize]: Value[],
    signal: AbortSignal,
  ): Promise<string> {
    const query = truncate(textOf(words).trim(), LIMITS.queryCharacters);
    if (query === '') throw new TemplateError('the query is empty');
    const count = Math.min(countOf(maxResults, 'maxResults') ?? DEFAULT_RESULTS, MAX_RESULTS);
    const size = countOf(maxResultSize, 'maxResultSize') ?? Infinity;

    const { call, reader, project, collectionId } = visit;
    const all = await this.guidelines.inLibrary(reader, project.library);
    const conventions = rankConventions(all, query).slice(0, count);
    // A file that two sources hold is found twice.
    const search = { ...call, query, collectionId, topK: count * 2 };
    const found = await this.knowledge.search(search, signal);
    const results = distinct(found.results).slice(0, count);
    visit.searches.push({ query, results, warnings: found.warnings });

    const { processingCount } = await this.collections.get(reader, collectionId);
    const parts = [
      ...found.warnings,
      ...gapsIn(visit),
      ...(processingCount > 0 ? ['Some files are still being indexed, so were not searched.'] : []),
      ...(conventions.length > 0
        ? ['# Conventions', conventionsText(conventions, visit.declared)]
        : []),
      ...(results.length > 0
        ? ['# Sources', ...results.map((result) => resultText(result, size))]
        : []),
    ];
    if (conventions.length + results.length === 0) parts.push('Nothing was found.');
    return parts.join('\n\n');
  }
}

function distinct(results: SearchResult[]): SearchResult[] {
  const groups = Map.groupBy(results, ({ documentName, text }) => `${documentName}\n${text}`);
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}

/** Otherwise a model would take an empty answer to mean that the project has no such thing. */
function gapsIn({ declared, sources }: Visit): string[] {
  const hasContent = (source: SyncedSource | undefined) => Boolean(source?.syncedAt);
  const empty = declared.filter(
    ({ id, index }) => index && !hasContent(sources.find((source) => source.id === id)),
  );
  const names = empty.map(({ name }) => name).join(', ');
  return empty.length > 0
    ? [`These sources have not been read yet, so were not searched: ${names}.`]
    : [];
}

function resultText(result: SearchResult, size: number): string {
  const { documentName, sourceName, heading, page } = result;
  const place = [documentName, heading, page === null ? null : `page ${page}`].filter(Boolean);
  return `## ${place.join(', ')}${sourceName ? ` (${sourceName})` : ''}\n${excerptOf(result, size)}`;
}

/** It begins shortly before the first of the query's words, if the passage has to be cut. */
function excerptOf({ text, matches }: SearchResult, size: number): string {
  const wanted = (matches[0]?.start ?? 0) - Math.min(LEAD_IN, Math.floor(size / 4));
  const start = Math.max(0, Math.min(wanted, text.length - size));
  const rest = text.slice(start).replace(/^[\uDC00-\uDFFF]/, '');
  return `${start > 0 ? '…' : ''}${truncate(rest, size)}`;
}
