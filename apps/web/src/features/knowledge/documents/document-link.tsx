import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { NO_DOCUMENT } from '../search.ts';

interface DocumentLinkProps {
  id: string;
  chunk?: number;
  children: string;
}

/** Keeps the rest of the address, so that closing the document leads back to where it was opened. */
export function DocumentLink({ id, chunk, children }: DocumentLinkProps): ReactNode {
  const search = useSearch({ from: '/app/knowledge' });

  return (
    <TextLink to="/knowledge" search={{ ...search, ...NO_DOCUMENT, document: id, chunk }} fw={500}>
      {children}
    </TextLink>
  );
}
