import { Injectable } from '@nestjs/common';
import { LIMITS, type SiteOrigin } from '@signalbox/contracts';
import { PageError, PageFetcher, type FetchedPage, type Visit } from '../../knowledge/index.ts';
import type { Access } from './downloads.ts';
import { addressOf, outlineIfHtml, SIGN_IN_FAULT } from './page-outline.ts';
import { SnapshotBuilder, SourceError, type Snapshot } from './snapshot.ts';

interface Step {
  address: string;
  depth: number;
}

interface Miss extends Step {
  error: PageError;
}

const NOT_A_PAGE = /\.(png|jpe?g|gif|svg|webp|ico|css|js|woff2?|mp[34]|zip|t?gz|dmg|exe)$/i;

/** Crawls breadth first, one page at a time, and follows only links within a page's own origin. */
@Injectable()
export class Sites {
  constructor(private readonly pages: PageFetcher) {}

  async crawl(origin: SiteOrigin, { signal, headersFor }: Access): Promise<Snapshot> {
    const visit: Visit = { headersFor, maxBytes: origin.maxPageKb * 1024, robots: new Map() };
    const builder = new SnapshotBuilder(LIMITS);
    const misses: Miss[] = [];
    const seen = new Set<string>();
    const steps: Step[] = [];
    const plan = (address: string, depth: number): void => {
      if (seen.has(address) || steps.length >= origin.maxPages) return;
      seen.add(address);
      steps.push({ address, depth });
    };
    for (const url of origin.urls) plan(addressOf(new URL(url)), 0);

    // It grows while it is walked.
    for (const step of steps) {
      const page = await this.fetch(step, signal, visit);
      if (page instanceof PageError) {
        misses.push({ ...step, error: page });
        builder.skip(step.address, page.message);
        continue;
      }
      const { url, content, mediaType } = page;
      const outline = outlineIfHtml(page);
      seen.add(addressOf(url));
      builder.add({ path: addressOf(url), content, mediaType, fingerprint: outline?.fingerprint });
      if (step.depth === origin.maxDepth) continue;
      for (const link of linksToFollow(url, outline?.links ?? [])) plan(link, step.depth + 1);
    }
    return withMisses(builder.finish(), misses);
  }

  private async fetch(
    { address, depth }: Step,
    signal: AbortSignal,
    visit: Visit,
  ): Promise<FetchedPage | PageError> {
    try {
      const page = await this.pages.fetch(address, signal, visit);
      // Further in, it may simply be the site's own sign-in page.
      if (depth === 0 && outlineIfHtml(page)?.isSignIn) return new PageError(SIGN_IN_FAULT);
      if (depth === 0 || page.url.origin === new URL(address).origin) return page;
      return new PageError('It redirects to another site.', { isLasting: true });
    } catch (error) {
      if (error instanceof PageError) return error;
      throw error;
    }
  }
}

/** Those beside and below the page come first, so that a menu does not use up the page limit. */
function linksToFollow(page: URL, links: string[]): string[] {
  const folder = new URL('.', page).href;
  return links
    .filter((link) => link.startsWith(`${page.origin}/`) && !NOT_A_PAGE.test(link))
    .toSorted((a, b) => Number(b.startsWith(folder)) - Number(a.startsWith(folder)));
}

/** The pages behind one that is out of reach are not known to be gone. */
function withMisses(snapshot: Snapshot, misses: Miss[]): Snapshot {
  const describe = ({ address, error }: Miss): string => `${address}: ${error.message}`;
  if (misses[0] && snapshot.files.length === 0) throw new SourceError(describe(misses[0]));

  const isGone = ({ depth, error: { facts } }: Miss): boolean =>
    depth === 0 ? facts.status === 404 || facts.status === 410 : facts.isLasting === true;
  const outOfReach = misses.find((miss) => !isGone(miss));
  if (!outOfReach) return snapshot;
  const gone = misses.filter((miss) => isGone(miss)).map(({ address }) => address);
  return { ...snapshot, incomplete: { reason: describe(outOfReach), gone } };
}
