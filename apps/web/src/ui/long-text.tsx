import { Anchor } from '@mantine/core';
import { useState, type ReactNode } from 'react';

const PREVIEW_CHARACTERS = 1200;
const PREVIEW_LINES = 14;

interface LongTextProps {
  text: string;
  startsOpen?: boolean;
  children: (shown: string) => ReactNode;
}

/** Shows the start of a long text, with a toggle for the rest. */
export function LongText({ text, startsOpen = false, children }: LongTextProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const preview = text.slice(0, PREVIEW_CHARACTERS).split('\n', PREVIEW_LINES).join('\n');
  if (preview === text) return children(text);

  return (
    <div>
      {children(isOpen ? text : `${preview.toWellFormed()}…`)}
      <Anchor
        component="button"
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {isOpen ? 'Show less' : 'Show more'}
      </Anchor>
    </div>
  );
}
