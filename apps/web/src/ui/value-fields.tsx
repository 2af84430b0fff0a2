import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { showInvisible } from '../lib/format.ts';
import { Absent } from './status-badge.tsx';
import classes from './value-fields.module.css';
import { fieldLabel, itemSchema, propertySchema } from './values/value-schema.ts';

interface ValueProps<Shown> {
  value: Shown;
  /** Its titles label the fields. */
  schema?: JsonObject;
}

/** A JSON object as labelled fields. Nothing is shortened, because people decide on what it shows. */
export function ValueFields({ value, schema = {} }: ValueProps<JsonObject>): ReactNode {
  return (
    <dl className={classes.fields}>
      {Object.entries(value).map(([name, member]) => (
        <div key={name} className={classes.field}>
          <dt title={name}>{fieldLabel(name, propertySchema(schema, name))}</dt>
          <dd>
            <Value value={member} schema={propertySchema(schema, name)} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Value({ value, schema = {} }: ValueProps<Json>): ReactNode {
  if (typeof value === 'string') {
    return value === '' ? <Absent>Empty text</Absent> : showInvisible(value);
  }
  if (Array.isArray(value) && value.length > 0) {
    return (
      <ol className={classes.items}>
        {value.map((item, index) => (
          <li key={index}>
            <Value value={item} schema={itemSchema(schema)} />
          </li>
        ))}
      </ol>
    );
  }
  if (isJsonObject(value) && Object.keys(value).length > 0) {
    return <ValueFields value={value} schema={schema} />;
  }

  return <code className={classes.literal}>{JSON.stringify(value)}</code>;
}

/** An object on one line, for a row that leads to the whole of it. */
export function summarizeValue(value: Json, longest = 300): string {
  const text = isJsonObject(value)
    ? Object.entries(value)
        .map(([name, member]) => `${name}: ${JSON.stringify(member)}`)
        .join(', ')
    : JSON.stringify(value);
  return showInvisible(text.slice(0, longest).toWellFormed());
}
