import type { SpanKind } from '@signalbox/contracts';
import {
  IconBrackets,
  IconLink,
  IconListSearch,
  IconSitemap,
  type Icon,
} from '@tabler/icons-react';

export const SPAN_LOOKS: Record<SpanKind, { label: string; icon: Icon }> = {
  AGENT: { label: 'Agent', icon: IconSitemap },
  CHAIN: { label: 'Chain', icon: IconLink },
  RETRIEVER: { label: 'Retriever', icon: IconListSearch },
  CUSTOM: { label: 'Span', icon: IconBrackets },
};
