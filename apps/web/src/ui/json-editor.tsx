import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { styleNonce } from '../lib/content-security.ts';

const look = EditorView.theme({
  '&': { border: 'var(--border)', borderRadius: '6px', background: 'var(--surface-sunken)' },
  '&.cm-focused': { outline: '1px solid var(--accent)' },
  '.cm-scroller': { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: '12px' },
  '.cm-content': { minHeight: '10rem', caretColor: 'currentColor' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--muted)' },
});

const highlighting = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: [tags.number, tags.bool, tags.null], fontWeight: '600' },
]);

interface JsonEditorProps {
  label: string;
  /** Read once: the editor owns the text from then on. */
  initialText: string;
  onChange: (text: string) => void;
}

/** CodeMirror is large: load this module with `lazy`. */
export function JsonEditor({ label, initialText, onChange }: JsonEditorProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [doc] = useState(initialText);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const view = new EditorView({
      doc,
      parent: container.current ?? undefined,
      extensions: [
        json(),
        history(),
        lineNumbers(),
        indentOnInput(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        syntaxHighlighting(highlighting),
        look,
        EditorView.lineWrapping,
        EditorView.cspNonce.of(styleNonce),
        EditorView.contentAttributes.of({ 'aria-label': label }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) report(update.state.doc.toString());
        }),
      ],
    });
    return () => view.destroy();
  }, [doc, label]);

  return <div ref={container} />;
}
