/** YAML or TOML. */
const FENCED = /^\s*(?:---|\+\+\+)[ \t]*\n(.*?)\n(?:---|\+\+\+|\.\.\.)[ \t]*(?:\n|$)/s;
const FIRST_KEY = /^(?:[ \t]*(?:#.*)?\n)*["']?[\w-]+["']? *[:=]/;
/** The value may go on in indented lines. */
const TITLE = /^title *[:=] *(?:[>|][+-]?)?(.*(?:\n +\S.*)*)/im;

export function splitFrontMatter(text: string): { title?: string; body: string } {
  const [whole, fields = ''] = FENCED.exec(text) ?? [];
  // Three dashes are also a rule, with ordinary text after it.
  if (!whole || !FIRST_KEY.test(fields)) return { body: text };
  const title = TITLE.exec(fields)?.[1]?.replace(/\s+/g, ' ').trim();
  return { title: title ? unquote(title) : undefined, body: text.slice(whole.length) };
}

function unquote(value: string): string {
  const [, quote, inner] = /^(["'])(.*)\1$/.exec(value) ?? [];
  if (inner === undefined) return value;
  return quote === '"' ? inner.replace(/\\(["\\])/g, '$1') : inner.replaceAll("''", "'");
}
