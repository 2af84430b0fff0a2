import { expect, it } from 'vitest';
import { placeErrors } from './field-errors.ts';

const values = { name: '', labels: ['a'], http: { url: '', headers: [] } };

it('puts an error beside the nearest field, and keeps the first for each', () => {
  const placed = placeErrors(
    [
      { path: 'labels.0', message: 'Too long' },
      { path: 'labels.1', message: 'Empty' },
      { path: 'http.url', message: 'Not an address' },
      { path: 'http.headers.X-Key', message: 'Give it again' },
    ],
    values,
  );

  expect(placed).toEqual({
    byField: { labels: 'Too long', 'http.url': 'Not an address', 'http.headers': 'Give it again' },
    others: [],
  });
});

it('does not lose an error that has no field', () => {
  const placed = placeErrors(
    [
      { path: '', message: 'Too large' },
      { path: 'token', message: 'Expired' },
      { path: 'http', message: 'Incomplete' },
    ],
    values,
  );

  expect(placed).toEqual({
    byField: {},
    others: ['Too large', 'token: Expired', 'http: Incomplete'],
  });
});
