import { Group, Text } from '@mantine/core';
import { IconCornerDownRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { FigureText } from '../figure-text.tsx';
import { describeCost } from '../totals.ts';
import type { Delegation } from '../transcript/delegations.ts';

/** Leads from a team's call to the session of the member who works on it. */
export function DelegationLine({
  delegation,
  className,
}: {
  delegation: Delegation;
  className?: string;
}): ReactNode {
  return (
    <div className={className}>
      <Group gap={6} wrap="nowrap">
        <IconCornerDownRight size={14} aria-hidden />
        <TextLink to="/sessions/$id" params={{ id: delegation.sessionId }} truncate>
          Session of {delegation.agentName}
        </TextLink>
        {delegation.modelCalls > 0 && (
          <Text span c="dimmed">
            <FigureText figure={describeCost(delegation)} />
          </Text>
        )}
      </Group>
    </div>
  );
}
