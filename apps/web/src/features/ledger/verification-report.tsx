import { List, Stack } from '@mantine/core';
import type { Verification, VerificationError } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural } from '../../lib/format.ts';
import { Notice } from '../../ui/notice.tsx';

export function VerificationReport({ verification }: { verification: Verification }): ReactNode {
  const { valid, checked, errors } = verification;

  return (
    <Stack gap="xs">
      <Notice tone={valid ? 'clear' : 'stopped'} announce="status">
        <b>{valid ? 'Intact.' : 'Verification failed.'}</b> {plural(checked, 'event')} checked.
      </Notice>
      {errors.length > 0 && (
        <List size="sm" spacing={4}>
          {errors.map((error, index) => (
            <List.Item key={index}>
              <b>{placeOf(error)}</b> {error.message}
            </List.Item>
          ))}
        </List>
      )}
    </Stack>
  );
}

function placeOf({ sessionId, seq, checkpoint }: VerificationError): string {
  const place = [
    sessionId !== null && `session ${sessionId}`,
    seq !== null && `event ${seq}`,
    checkpoint !== null && `checkpoint ${checkpoint}`,
  ].filter(Boolean);
  return place.length > 0 ? `In ${place.join(', ')}:` : '';
}
