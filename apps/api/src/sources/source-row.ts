import type { PullPolicy, SourceOrigin, SyncResult } from '@signalbox/contracts';

export interface SourceRow {
  id: string;
  collectionId: string;
  name: string;
  description: string;
  origin: SourceOrigin;
  labels: string[];
  index: boolean;
  pullPolicy: PullPolicy;
  syncIntervalMinutes: number;
  headerNames: string[];
  sealedCredentials: string | null;
  syncId: string | null;
  syncClaim: string | null;
  syncAgain: boolean;
  lastSync: SyncResult | null;
  failures: number;
  syncedAt: Date | null;
  nextSyncAt: Date | null;
  createdAt: Date;
}
