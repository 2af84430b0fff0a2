import type { MouseEvent } from 'react';

interface LinkProps {
  href: string;
  onClick: (event: MouseEvent) => void;
}

/**
 * The props of a link to a path that the server chose. The router's own link takes only routes
 * known when the app is built, and a toast is drawn outside the router.
 */
export function linkTo(path: string, open: () => void): LinkProps {
  return {
    href: path,
    onClick: (event) => {
      const wantsAnotherTab = event.metaKey || event.ctrlKey || event.shiftKey;
      if (wantsAnotherTab) return;
      event.preventDefault();
      open();
    },
  };
}
