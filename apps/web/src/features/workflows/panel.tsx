import { Group, Title } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { ScrollRegion, Toolbar } from '../../ui/page.tsx';

interface PanelProps {
  icon: Icon;
  title: string;
  /** Shown at the far end of the heading. */
  aside?: ReactNode;
  children: ReactNode;
}

/** What stands beside the diagram, about whatever is selected in it. */
export function Panel({ icon: Shape, title, aside, children }: PanelProps): ReactNode {
  return (
    <>
      <Toolbar>
        <Group flex={1} miw={0} mih={28} gap="xs" wrap="nowrap">
          <Shape size={17} aria-hidden />
          <Title order={2} size="h3" lineClamp={1} flex={1}>
            {title}
          </Title>
          {aside}
        </Group>
      </Toolbar>
      <ScrollRegion label="Details" prose>
        {children}
      </ScrollRegion>
    </>
  );
}
