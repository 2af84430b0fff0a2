import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import {
  embeddingOptionsSchema,
  searchQuerySchema,
  searchResultsSchema,
  searchSchema,
  type EmbeddingOptions,
  type Search,
  type SearchResults,
} from '@signalbox/contracts';
import {
  Context,
  Endpoint,
  OpenConnection,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Embedders } from '../embedding/embedders.ts';
import { SearchService } from './search.service.ts';

@Controller('knowledge')
export class SearchController {
  constructor(
    private readonly embedders: Embedders,
    private readonly searches: SearchService,
  ) {}

  @Get('search')
  @Endpoint({
    access: 'knowledge:read',
    summary: 'Search for passages',
    returns: searchResultsSchema,
  })
  search(
    @OpenConnection() connection: Connection,
    @Query({ schema: searchQuerySchema }) query: Search,
  ): Promise<SearchResults> {
    return this.searches.search(connection, query);
  }

  @Post('search')
  @Endpoint({
    access: 'knowledge:read',
    summary: 'Search with the query in the body',
    returns: searchResultsSchema,
  })
  searchByBody(
    @OpenConnection() connection: Connection,
    @Body({ schema: searchSchema }) input: Search,
  ): Promise<SearchResults> {
    return this.searches.search(connection, input);
  }

  @Get('models')
  @Endpoint({
    access: 'knowledge:read',
    summary: 'Read what a collection can embed with',
    returns: embeddingOptionsSchema,
  })
  models(@Context() ctx: Ctx): Promise<EmbeddingOptions> {
    return this.embedders.options(ctx);
  }
}
