import type { ComponentProps, ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { Citation } from './citations/citation.tsx';
import { markCitations } from './citations/mark-citations.ts';
import classes from './markdown.module.css';

const PLUGINS = [remarkGfm, () => markCitations];

function ExternalLink({ href, children }: ComponentProps<'a'>): ReactNode {
  // An unsafe address arrives here empty, and a relative one would point into this app.
  if (!href || !/^(?:https?:\/\/|mailto:)/i.test(href)) return children;

  return (
    <a href={href} title={href} target="_blank" rel="noopener noreferrer nofollow">
      {children}
    </a>
  );
}

/** Loading an image would send whatever the model put in its address to that host. */
function UnloadedImage({ src, alt }: ComponentProps<'img'>): ReactNode {
  return (
    <span className={classes.image} title={src}>
      [image not loaded{alt ? `: ${alt}` : ''}]
    </span>
  );
}

const COMPONENTS: Components = {
  a: ExternalLink,
  cite: Citation,
  img: UnloadedImage,
  input: ({ checked }) => (checked ? '☑' : '☐'),
};

export function ParsedMarkdown({ text }: { text: string }): ReactNode {
  return (
    <div className={classes.markdown}>
      <ReactMarkdown remarkPlugins={PLUGINS} components={COMPONENTS}>
        {text}
      </ReactMarkdown>
    </div>
  );
}
