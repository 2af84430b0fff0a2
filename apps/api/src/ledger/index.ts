export { EVENT_COLUMNS, toEvent, type EventRow } from './chain/event-store.ts';
export { anchorPathFor } from './checkpoints/anchor.ts';
export { Checkpointer } from './checkpoints/checkpointer.ts';
export { SecretRotation } from './checkpoints/secret-rotation.ts';
export { signingKeyOf } from './checkpoints/signer.ts';
export { LedgerModule } from './ledger.module.ts';
export { Ledger } from './sessions/ledger.ts';
export { openedSession, project } from './sessions/projection.ts';
export { SessionCommits } from './sessions/session-commits.ts';
export { SessionOpener, type Opening } from './sessions/session-opener.ts';
export { toSession, type SessionRow } from './sessions/session-rows.ts';
export {
  holdsLabelsOf,
  holdsSharedLabelsOf,
  SessionScope,
  withheld,
} from './sessions/session-scope.ts';
export { SessionSources } from './sessions/session-sources.ts';
export type { SessionWriter } from './sessions/session-writer.ts';
export { SessionsService } from './sessions/sessions.service.ts';
export { Termination, type Cause } from './sessions/termination.ts';
export { Transcript } from './sessions/transcript.ts';
export { ChainRemover, type SoundSession } from './tombstones/chain-remover.ts';
export { IS_PURGED_HEAD } from './tombstones/tombstone-store.ts';
export { appendsTo } from './streams/channels.ts';
export { Draft } from './streams/draft.ts';
export { resumePoint, SessionFeed, toFrame, toFrames } from './streams/session-feed.ts';
