import type { Collection } from '@signalbox/contracts';
import {
  IconAlertTriangle,
  IconBook,
  IconCircleCheck,
  IconCircleDashed,
  IconCircleDot,
  IconLock,
  IconRefresh,
} from '@tabler/icons-react';
import { formatCount } from '../../../lib/format.ts';
import type { StatusLook } from '../../../ui/status-badge.tsx';

/** The one thing most worth knowing about a collection. */
export function lookOf(collection: Collection): StatusLook {
  const { rebuild, locked, builtIn, processingCount, failedCount, documentCount } = collection;

  if (rebuild?.error) return { label: 'Rebuild failed', tone: 'stopped', icon: IconAlertTriangle };
  if (rebuild) return { label: 'Rebuilding', tone: 'active', icon: IconRefresh, pulsing: true };
  if (locked) return { label: 'Locked', tone: 'neutral', icon: IconLock };
  if (processingCount > 0) {
    const label = `Indexing ${formatCount(processingCount)}`;
    return { label, tone: 'active', icon: IconCircleDot, pulsing: true };
  }
  if (failedCount > 0) {
    const label = `${formatCount(failedCount)} failed`;
    return { label, tone: 'stopped', icon: IconAlertTriangle };
  }
  if (builtIn) return { label: 'Built in', tone: 'neutral', icon: IconBook };
  if (documentCount === 0) return { label: 'Empty', tone: 'neutral', icon: IconCircleDashed };
  return { label: 'Ready', tone: 'clear', icon: IconCircleCheck };
}

/** All Documents leaves out the built-in manual. */
export function totalOf(collections: Collection[], count: 'documentCount' | 'chunkCount'): number {
  return collections.reduce((sum, each) => sum + (each.builtIn ? 0 : each[count]), 0);
}
