import { Anchor, type AnchorProps, type ElementProps } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { MouseEvent, ReactNode } from 'react';

type PathLinkProps = AnchorProps & ElementProps<'a', keyof AnchorProps> & { href: string };

/** To a page of this app whose address is already written out, query and all. */
export function PathLink(props: PathLinkProps): ReactNode {
  const navigate = useNavigate();

  function follow(event: MouseEvent): void {
    // With one of these keys, the browser opens it elsewhere.
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void navigate({ href: props.href });
  }

  return <Anchor {...props} onClick={follow} />;
}
