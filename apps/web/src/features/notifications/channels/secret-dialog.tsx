import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { Notice } from '../../../ui/notice.tsx';

const VERIFYING = `import { Webhook } from 'standardwebhooks';

const webhook = new Webhook(secret);
const event = webhook.verify(rawBody, headers);`;

interface SecretDialogProps {
  name: string;
  secret: string;
  onClose: () => void;
}

export function SecretDialog({ name, secret, onClose }: SecretDialogProps): ReactNode {
  return (
    <Dialog title={`Signing secret for ${name}`} onClose={onClose}>
      <Stack>
        <Notice tone="waiting">Copy the secret now. It is not shown again.</Notice>
        <CodeBlock label="secret" text={secret} />
        <Text>With it, any Standard Webhooks library checks that a message came from here:</Text>
        <CodeBlock label="example" text={VERIFYING} />
        <Button size="sm" ml="auto" onClick={onClose}>
          Done
        </Button>
      </Stack>
    </Dialog>
  );
}
