import { useSearch } from '@tanstack/react-router';
import type { EditingProps } from '../ui/editing.tsx';
import { useSearchProps } from './use-search-props.ts';

/** Keeps the row that is open in a side panel in `?edit=`. */
export function useEditing(): EditingProps {
  const { edit } = useSearch({ strict: false });
  const { onSearch } = useSearchProps({ edit });
  return { editing: edit, onEdit: (id) => onSearch({ edit: id }) };
}
