import { Box, EmptyState } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { CodeBlock } from './code-block.tsx';

interface EmptyProps {
  icon: Icon;
  title: string;
  /** What belongs here. */
  children: ReactNode;
  /** The first step. */
  action?: ReactNode;
  snippet?: string;
}

export function Empty({ icon: Shape, title, children, action, snippet }: EmptyProps): ReactNode {
  return (
    <Box px="md" py={64} mx="auto" w="100%" maw={600}>
      <EmptyState
        size="sm"
        icon={<Shape aria-hidden />}
        withIndicatorBackground
        title={title}
        description={children}
      >
        {action && <EmptyState.Actions>{action}</EmptyState.Actions>}
      </EmptyState>
      {snippet && (
        <Box mt="lg">
          <CodeBlock label="example" text={snippet} />
        </Box>
      )}
    </Box>
  );
}
