import { Textarea, type TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function PhrasesInput(props: TextareaProps): ReactNode {
  return <Textarea placeholder="One phrase on each line" autosize maxRows={10} {...props} />;
}
