import type { ReactNode } from 'react';
import { ValueEditor } from '../values/value-editor.tsx';
import type { Payload } from './payload.ts';

interface PayloadInputProps {
  label: string;
  description?: string;
  value: Payload;
  error: ReactNode;
  onChange: (payload: Payload) => void;
}

export function PayloadInput({ error, onChange, ...editor }: PayloadInputProps): ReactNode {
  return (
    <ValueEditor
      {...editor}
      formats={['text', 'json']}
      errors={typeof error === 'string' ? [{ path: '', message: error }] : []}
      onChange={(draft) => draft.format !== 'fields' && onChange(draft)}
    />
  );
}
