import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { AuditLog } from './audit/audit-log.ts';
import { AuditController } from './audit/audit.controller.ts';
import { EventStore } from './chain/event-store.ts';
import { Anchor } from './checkpoints/anchor.ts';
import { CheckpointStore } from './checkpoints/checkpoint-store.ts';
import { Checkpointer } from './checkpoints/checkpointer.ts';
import { SecretRotation } from './checkpoints/secret-rotation.ts';
import { Signer } from './checkpoints/signer.ts';
import { ExportController } from './export/export.controller.ts';
import { Exporter } from './export/exporter.ts';
import { ImportController } from './import/import.controller.ts';
import { ImportService } from './import/import.service.ts';
import { Highlighter } from './search/highlighter.ts';
import { SessionSearch } from './search/session-search.ts';
import { Ledger } from './sessions/ledger.ts';
import { RecentSessions } from './sessions/recent-sessions.ts';
import { SessionCommits } from './sessions/session-commits.ts';
import { SessionOpener } from './sessions/session-opener.ts';
import { SessionScope } from './sessions/session-scope.ts';
import { SessionSources } from './sessions/session-sources.ts';
import { SessionsController } from './sessions/sessions.controller.ts';
import { SessionsService } from './sessions/sessions.service.ts';
import { Termination } from './sessions/termination.ts';
import { Transcript } from './sessions/transcript.ts';
import { SessionFeed } from './streams/session-feed.ts';
import { ChainRemover } from './tombstones/chain-remover.ts';
import { TombstoneStore } from './tombstones/tombstone-store.ts';
import { CheckpointCheck } from './verification/checkpoint-check.ts';
import { StoredChains } from './verification/stored-chains.ts';
import { TombstoneCheck } from './verification/tombstone-check.ts';
import { VerificationController } from './verification/verification.controller.ts';
import { Verifier } from './verification/verifier.ts';

@Module({
  imports: [AccessModule],
  controllers: [
    ExportController,
    ImportController,
    SessionsController,
    VerificationController,
    AuditController,
  ],
  providers: [
    Anchor,
    AuditLog,
    ChainRemover,
    CheckpointCheck,
    Checkpointer,
    CheckpointStore,
    EventStore,
    Exporter,
    Highlighter,
    SessionSearch,
    ImportService,
    Ledger,
    SecretRotation,
    RecentSessions,
    SessionCommits,
    SessionFeed,
    SessionOpener,
    SessionScope,
    SessionSources,
    SessionsService,
    Signer,
    StoredChains,
    Termination,
    TombstoneCheck,
    TombstoneStore,
    Transcript,
    Verifier,
  ],
  exports: [
    ChainRemover,
    Ledger,
    SessionCommits,
    SessionFeed,
    SessionOpener,
    SessionScope,
    SessionSources,
    SessionsService,
    Termination,
    Transcript,
  ],
})
export class LedgerModule {}
