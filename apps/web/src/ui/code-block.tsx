import { Button } from '@mantine/core';
import type { Json } from '@signalbox/contracts';
import { useMemo, useState, type ReactNode } from 'react';
import { formatCount } from '../lib/format.ts';
import classes from './code-block.module.css';
import { CopyButton } from './copy-button.tsx';

/** Laying out a megabyte of text would stall the page, so the rest waits to be asked for. */
const FIRST_CHARACTERS = 20_000;

export function CodeBlock({ label, text }: { label: string; text: string }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const isCut = !showsAll && text.length > FIRST_CHARACTERS;

  return (
    <div className={classes.block}>
      <pre className={classes.text} tabIndex={0}>
        {isCut ? text.slice(0, FIRST_CHARACTERS) : text}
      </pre>
      <div className={classes.copy}>
        <CopyButton label={label} text={text} />
      </div>
      {isCut && (
        <Button variant="subtle" m={4} onClick={() => setShowsAll(true)}>
          Show all {formatCount(text.length)} characters
        </Button>
      )}
    </div>
  );
}

export function JsonBlock({ label, value }: { label: string; value: Json | object }): ReactNode {
  const text = useMemo(
    () => (typeof value === 'string' ? value : JSON.stringify(value, null, 2)),
    [value],
  );
  return <CodeBlock label={label} text={text} />;
}
