import type { CollectionRow, DocumentRow } from '../rows.ts';

/** The audit log cannot be changed and obeys no label, so it never gets a document's own words. */
export function audited(
  { id, labels, refreshHours }: DocumentRow,
  collection: CollectionRow,
): Pick<DocumentRow, 'id' | 'name' | 'collectionId' | 'labels' | 'refreshHours'> {
  const name = `A document in ${collection.name}`;
  return { id, name, collectionId: collection.id, labels, refreshHours };
}
