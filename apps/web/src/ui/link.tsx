import { Anchor, Button, type AnchorProps, type ButtonProps } from '@mantine/core';
import { createLink } from '@tanstack/react-router';
import type { ReactNode } from 'react';

function RouterAnchor(props: AnchorProps): ReactNode {
  return <Anchor {...props} />;
}

function RouterButton(props: ButtonProps): ReactNode {
  return <Button component="a" {...props} />;
}

export const TextLink = createLink(RouterAnchor);
export const ButtonLink = createLink(RouterButton);
