import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ModelsModule } from '../models/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { RunKnowledge } from './agents/run-knowledge.ts';
import { SearchTool } from './agents/search-tool.ts';
import { Clearance } from './clearance.ts';
import { Assignments } from './collections/assignments.ts';
import { CollectionReader } from './collections/collection-reader.ts';
import { CollectionStore } from './collections/collection-store.ts';
import { CollectionsController } from './collections/collections.controller.ts';
import { CollectionsService } from './collections/collections.service.ts';
import { SettingsChoice } from './collections/settings-choice.ts';
import { DocumentReader } from './documents/document-reader.ts';
import { DocumentStore } from './documents/document-store.ts';
import { DocumentsController } from './documents/documents.controller.ts';
import { DocumentsService } from './documents/documents.service.ts';
import { FileStore } from './documents/file-store.ts';
import { IntakeController } from './documents/intake.controller.ts';
import { Intake } from './documents/intake.ts';
import { SyncedDocuments } from './documents/synced-documents.ts';
import { Embedders } from './embedding/embedders.ts';
import { ModelFiles } from './embedding/model-files.ts';
import { ModelHost } from './embedding/model-host.ts';
import { EvaluationController } from './evaluation/evaluation.controller.ts';
import { Evaluations } from './evaluation/evaluations.ts';
import { Questions } from './evaluation/questions.ts';
import { BuildQueue } from './indexing/build-queue.ts';
import { BuildStore } from './indexing/build-store.ts';
import { Builder } from './indexing/builder.ts';
import { Generations } from './indexing/generations.ts';
import { Shelves } from './indexing/shelves.ts';
import { Sweeper } from './indexing/sweeper.ts';
import { Manual } from './manual/manual.ts';
import { PageFetcher } from './pages/page-fetcher.ts';
import { Pages } from './pages/pages.ts';
import { KeywordSearch } from './search/keyword-search.ts';
import { Passages } from './search/passages.ts';
import { Retriever } from './search/retriever.ts';
import { SearchController } from './search/search.controller.ts';
import { SearchService } from './search/search.service.ts';
import { VectorSearch } from './search/vector-search.ts';

@Module({
  imports: [AccessModule, LedgerModule, ToolsModule, ModelsModule],
  controllers: [
    CollectionsController,
    EvaluationController,
    SearchController,
    IntakeController,
    DocumentsController,
  ],
  providers: [
    Assignments,
    Builder,
    BuildQueue,
    BuildStore,
    Clearance,
    CollectionReader,
    CollectionsService,
    CollectionStore,
    DocumentReader,
    DocumentsService,
    DocumentStore,
    Embedders,
    Evaluations,
    FileStore,
    Generations,
    Intake,
    KeywordSearch,
    Manual,
    ModelFiles,
    ModelHost,
    PageFetcher,
    Pages,
    Passages,
    Questions,
    Retriever,
    RunKnowledge,
    SearchService,
    SearchTool,
    SettingsChoice,
    Shelves,
    Sweeper,
    SyncedDocuments,
    VectorSearch,
  ],
  exports: [
    Assignments,
    Clearance,
    CollectionsService,
    CollectionStore,
    Embedders,
    PageFetcher,
    Retriever,
    RunKnowledge,
    SearchTool,
    SyncedDocuments,
  ],
})
export class KnowledgeModule {}
