import { expect, it } from 'vitest';
import { bindFilters } from './bind-filters.ts';

it('reads one key of a search, and sets or clears only that one', () => {
  const search: { status?: string; tool?: string } = { status: 'FAILED', tool: 'refund' };
  const changes: object[] = [];
  const status = bindFilters(search, (change) => changes.push(change))('status');

  status.onChange('PAUSED');
  status.onChange(undefined);

  expect(status.value).toBe('FAILED');
  expect(changes).toStrictEqual([{ status: 'PAUSED' }, { status: undefined }]);
});
