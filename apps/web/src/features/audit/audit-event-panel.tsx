import { Stack } from '@mantine/core';
import type { AuditEvent, JsonObject } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatTime } from '../../lib/format.ts';
import { JsonBlock } from '../../ui/code-block.tsx';
import { CopyableId } from '../../ui/copy-button.tsx';
import { SidePanel } from '../../ui/dialog.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Fact, Facts } from '../../ui/facts.tsx';
import { TextLink } from '../../ui/link.tsx';
import { ValueFields } from '../../ui/value-fields.tsx';
import { actionOf } from './describe-event.ts';

interface AuditEventPanelProps {
  event: AuditEvent;
  /** Its details, as they read best. */
  details: JsonObject;
  onClose: () => void;
}

export function AuditEventPanel({ event, details, onClose }: AuditEventPanelProps): ReactNode {
  const { id, name } = event.data;

  return (
    <SidePanel title={`${actionOf(event)}: ${name}`} onClose={onClose}>
      <Stack>
        <Facts>
          <Fact label="Who">{event.actor.name}</Fact>
          <Fact label="When">{formatTime(event.at)}</Fact>
          <Fact label="Subject id">
            <CopyableId label="id" text={id} />
          </Fact>
          <Fact label="Hash">
            <CopyableId label="hash" text={event.hash} />
          </Fact>
        </Facts>
        {Object.keys(details).length > 0 && <ValueFields value={details} />}
        {event.type.startsWith('rule.') && (
          <TextLink to="/rules/$id" params={{ id }} search={{ tab: 'history' }}>
            Open the history of the rule
          </TextLink>
        )}
        {event.type.startsWith('manifest.') && (
          <TextLink to="/manifests/$id" params={{ id }}>
            Open the manifest
          </TextLink>
        )}
        <Disclosure summary={`Ledger event ${event.seq}`}>
          <JsonBlock label="event" value={event} />
        </Disclosure>
      </Stack>
    </SidePanel>
  );
}
