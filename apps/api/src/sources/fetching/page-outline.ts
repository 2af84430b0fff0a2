import { createHash } from 'node:crypto';
import { Parser } from 'htmlparser2';

export interface PageOutline {
  /** Without their fragments, each once. */
  links: string[];
  /** Of its words alone, because many sites put a new token in the markup of every answer. */
  fingerprint: string;
  /** It asks for a password, and says little else. */
  isSignIn: boolean;
}

const UNSEEN = new Set(['script', 'style']);
const MOST_LINKS = 5000;
/** An article with a sign-in box in its margin has more characters than this. */
const LITTLE_TEXT = 1000;

export const SIGN_IN_FAULT =
  'The server answered with a sign-in page. Check the credentials, which an administrator gives.';

export function outlineOf(html: string, pageUrl: URL): PageOutline {
  const links = new Set<string>();
  const words = createHash('sha256');
  let base = pageUrl;
  let isUnseen = false;
  let asksForPassword = false;
  let characters = 0;

  const parser = new Parser({
    onopentag(name, { href, rel = '', type = '' }) {
      asksForPassword ||= name === 'input' && type.toLowerCase() === 'password';
      isUnseen = UNSEEN.has(name);
      const target = href === undefined ? null : URL.parse(href, base.href);
      if (!target || !/^https?:$/.test(target.protocol)) return;
      if (name === 'base') base = target;
      if (name === 'a' && !/\bnofollow\b/i.test(rel) && links.size < MOST_LINKS)
        links.add(addressOf(target));
    },
    onclosetag() {
      isUnseen = false;
    },
    ontext(text) {
      if (isUnseen) return;
      words.update(text);
      characters += text.trim().length;
    },
  });
  parser.end(html);
  const isSignIn = asksForPassword && characters < LITTLE_TEXT;
  return { links: [...links], fingerprint: words.digest('hex'), isSignIn };
}

export function outlineIfHtml(page: {
  mediaType?: string;
  content: Buffer;
  url: URL;
}): PageOutline | undefined {
  const { mediaType = '', content, url } = page;
  return /html/i.test(mediaType) ? outlineOf(content.toString(), url) : undefined;
}

/** What a page is known by. */
export function addressOf(url: URL): string {
  return url.origin + url.pathname + url.search;
}
