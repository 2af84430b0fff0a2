import { TagsInput, type TagsInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function LabelsInput(props: TagsInputProps): ReactNode {
  return <TagsInput label="Labels" placeholder="Type a label and press Enter" {...props} />;
}
