import { Box, List, PasswordInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { apiUrl } from '../../../../lib/api.ts';
import { CodeBlock } from '../../../../ui/code-block.tsx';
import { Disclosure } from '../../../../ui/disclosure.tsx';
import type { KindFieldsProps } from './channel-values.ts';

const KEPT = 'Leave empty to keep the stored one. Enter it again if you change the API URL.';

export function SlackFields({ fields, isNew }: KindFieldsProps): ReactNode {
  const { getInputProps } = fields;

  return (
    <>
      <Disclosure summary="Setting up the Slack app" startsOpen={isNew}>
        <SetUpSteps />
      </Disclosure>
      <TextInput
        label="Channel id"
        placeholder="C0123456789"
        description="At the bottom of the channel’s details in Slack."
        {...getInputProps('slack.channel')}
      />
      <PasswordInput
        label="Bot token"
        autoComplete="new-password"
        description={isNew ? 'Under OAuth & Permissions. It starts with xoxb-.' : KEPT}
        {...getInputProps('slack.botToken')}
      />
      <PasswordInput
        label="Signing secret"
        autoComplete="new-password"
        description={isNew ? 'Under Basic Information. It proves a click came from Slack.' : KEPT}
        {...getInputProps('slack.signingSecret')}
      />
      <TextInput
        label="API URL"
        type="url"
        description="Change it only if you reach Slack through a proxy."
        {...getInputProps('slack.apiUrl')}
      />
    </>
  );
}

function SetUpSteps(): ReactNode {
  const requestUrl = `${window.location.origin}${apiUrl('/slack/interactions')}`;

  return (
    <List type="ordered" size="sm" spacing={6}>
      <List.Item>
        Create a Slack app with the bot scope <code>chat:write</code>, install it, and invite it to
        the channel.
      </List.Item>
      <List.Item>
        Turn on Interactivity with this request URL, which Slack must be able to reach:
        <Box mt={6}>
          <CodeBlock label="request URL" text={requestUrl} />
        </Box>
      </List.Item>
      <List.Item>
        Enter each reviewer’s Slack id under Users. Slack tells them theirs when they first click
        Approve or Reject.
      </List.Item>
    </List>
  );
}
