import { createHash } from 'node:crypto';
import { Parser } from 'htmlparser2';

export interface PageOutline {
  /** Without their fragments, each once. */
  links: string[];
  /** Of its words alone, because many sites put a new token in the markup of every answer. */
  fingerprint: string;
}

const UNSEEN = new Set(['script', 'style']);
const MOST_LINKS = 5000;

export function outlineOf(html: string, pageUrl: URL): PageOutline {
  const links = new Set<string>();
  const words = createHash('sha256');
  let base = pageUrl;
  let isUnseen = false;

  const parser = new Parser({
    onopentag(name, { href, rel = '' }) {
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
      if (!isUnseen) words.update(text);
    },
  });
  parser.end(html);
  return { links: [...links], fingerprint: words.digest('hex') };
}

/** What a page is known by. */
export function addressOf(url: URL): string {
  return url.origin + url.pathname + url.search;
}
