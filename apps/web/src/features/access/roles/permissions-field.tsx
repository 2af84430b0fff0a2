import { Checkbox, SimpleGrid, Stack } from '@mantine/core';
import type { Permission } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { useMe } from '../me.ts';
import { PERMISSION_TEXTS } from './permission-texts.ts';

const LISTED = Object.keys(PERMISSION_TEXTS) as Permission[];
const AREAS = Map.groupBy(LISTED, (permission) => PERMISSION_TEXTS[permission][0]);

interface PermissionsFieldProps {
  value: readonly Permission[];
  /** Without it, the permissions are only shown. */
  onChange?: (value: Permission[]) => void;
}

export function PermissionsField({ value, onChange }: PermissionsFieldProps): ReactNode {
  const held = useMe().permissions;

  function toggle(permission: Permission): void {
    if (value.includes(permission)) return onChange?.(value.filter((each) => each !== permission));
    // No page opens without the right to read its subject, so that is ticked along.
    const reading = held.filter((each) => each === permission.replace(/:.*/, ':read'));
    return onChange?.([...new Set([...value, ...reading, permission])]);
  }

  return (
    <Stack gap="lg">
      {[...AREAS].map(([area, permissions]) => {
        const shown = onChange ? permissions : permissions.filter((each) => value.includes(each));
        if (shown.length === 0) return null;
        return (
          <Section key={area} title={area}>
            <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
              {shown.map((permission) => (
                <Checkbox
                  key={permission}
                  label={PERMISSION_TEXTS[permission][1]}
                  description={permission}
                  checked={value.includes(permission)}
                  disabled={onChange && !held.includes(permission)}
                  readOnly={!onChange}
                  onChange={() => toggle(permission)}
                />
              ))}
            </SimpleGrid>
          </Section>
        );
      })}
    </Stack>
  );
}
