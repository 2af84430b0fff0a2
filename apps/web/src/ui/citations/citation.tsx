import { createContext, use, type ComponentProps, type ReactNode } from 'react';
import { PathLink } from '../path-link.tsx';

export type FindSource = (number: number) => { href: string; name: string } | undefined;

/** What the numbers in the Markdown below stand for. A change does not parse the text again. */
export const SourcesContext = createContext<FindSource | null>(null);

/** Its text is what stood between the brackets. A number without a source stays text. */
export function Citation({ children }: ComponentProps<'cite'>): ReactNode {
  const find = use(SourcesContext);
  const list = typeof children === 'string' ? children : '';
  // A lone number takes its brackets into the link, which makes it easier to hit.
  const parts = list.includes(',') ? `[${list}]`.split(/(\d+)/) : [`[${list}]`];

  return parts.map((part, index) => {
    const digits = /\d+/.exec(part)?.[0];
    const source = digits === undefined ? undefined : find?.(Number(digits));
    if (!source) return part;

    return (
      <PathLink key={index} href={source.href} title={source.name} underline="always" inherit>
        {part}
      </PathLink>
    );
  });
}
