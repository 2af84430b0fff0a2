import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize, showInvisible } from '../lib/format.ts';
import { Absent } from './status-badge.tsx';
import classes from './value-fields.module.css';

/** A JSON object as labelled fields. Nothing is shortened, because people decide on what it shows. */
export function ValueFields({ value }: { value: JsonObject }): ReactNode {
  return (
    <dl className={classes.fields}>
      {Object.entries(value).map(([name, member]) => (
        <div key={name} className={classes.field}>
          <dt title={name}>{showInvisible(humanize(name))}</dt>
          <dd>
            <Value value={member} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Value({ value }: { value: Json }): ReactNode {
  if (typeof value === 'string') {
    return value === '' ? <Absent>Empty text</Absent> : showInvisible(value);
  }
  if (Array.isArray(value) && value.length > 0) {
    return (
      <ol className={classes.items}>
        {value.map((item, index) => (
          <li key={index}>
            <Value value={item} />
          </li>
        ))}
      </ol>
    );
  }
  if (isJsonObject(value) && Object.keys(value).length > 0) return <ValueFields value={value} />;

  return <code className={classes.literal}>{JSON.stringify(value)}</code>;
}

/** An object on one line, for a row that leads to the whole of it. */
export function summarizeValue(value: Json): string {
  const text = isJsonObject(value)
    ? Object.entries(value)
        .map(([name, member]) => `${name}: ${JSON.stringify(member)}`)
        .join(', ')
    : JSON.stringify(value);
  return showInvisible(text.slice(0, 300).toWellFormed());
}
