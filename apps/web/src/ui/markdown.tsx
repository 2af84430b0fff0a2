import { Component, lazy, memo, Suspense, type ReactNode } from 'react';
import classes from './markdown.module.css';

/** Parsing is superlinear on some inputs, so a longer text is shown as it was written. */
const LONGEST_PARSED = 50_000;

// The parser is large, so a page shows its text first and fetches the parser after.
const ParsedMarkdown = lazy(async () => ({
  default: (await import('./parsed-markdown.tsx')).ParsedMarkdown,
}));

/** Renders untrusted text. HTML in it is shown as text and never becomes elements. */
export const Markdown = memo(function Markdown({ text }: { text: string }): ReactNode {
  const plain = <PlainText text={text} />;
  if (text.length > LONGEST_PARSED) return plain;

  return (
    <OnFailure fallback={plain}>
      <Suspense fallback={plain}>
        <ParsedMarkdown text={text} />
      </Suspense>
    </OnFailure>
  );
});

export function PlainText({ text }: { text: string }): ReactNode {
  return <div className={classes.plain}>{text}</div>;
}

/** Thousands of nested quotes overflow the parser's stack, which must not hide the session. */
class OnFailure extends Component<{ fallback: ReactNode; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
