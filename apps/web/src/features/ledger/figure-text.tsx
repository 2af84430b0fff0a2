import { Text, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Figure } from './totals.ts';

export function FigureText({ figure: { text, caveat } }: { figure: Figure }): ReactNode {
  if (!caveat) return text;

  return (
    <Text span inherit c="dimmed" title={caveat} pos="relative">
      {text}
      <VisuallyHidden> {caveat}</VisuallyHidden>
    </Text>
  );
}
