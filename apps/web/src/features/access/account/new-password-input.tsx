import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function NewPasswordInput(props: PasswordInputProps): ReactNode {
  return (
    <PasswordInput autoComplete="new-password" description="At least 8 characters." {...props} />
  );
}
