import { ActionIcon, Textarea } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import classes from './chat.module.css';
import { Refusal } from './refusal.tsx';

interface ComposerProps {
  label: string;
  /** The user can type ahead, but not send. */
  isBusy: boolean;
  closedBecause: string | undefined;
  send: (message: string) => Promise<void>;
}

export function Composer({ label, isBusy, closedBecause, send }: ComposerProps): ReactNode {
  const [message, setMessage] = useState('');
  const sending = useMutation({
    mutationFn: send,
    onMutate: () => setMessage(''),
    onError: (_error, unsent) => setMessage((typedSince) => unsent + typedSince),
  });
  const canSend = message.trim() !== '' && !isBusy && !closedBecause && !sending.isPending;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (canSend) sending.mutate(message);
  }

  function submitOnEnter(event: KeyboardEvent): void {
    // Enter also confirms a word in an input method, which must not send it.
    if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) submit(event);
  }

  return (
    <>
      {sending.error && <Refusal error={sending.error} />}
      <form className={classes.composer} onSubmit={submit}>
        <Textarea
          flex={1}
          aria-label={label}
          placeholder={closedBecause ?? label}
          disabled={closedBecause !== undefined}
          autosize
          maxRows={8}
          value={message}
          onChange={({ target }) => setMessage(target.value)}
          onKeyDown={submitOnEnter}
        />
        <ActionIcon
          type="submit"
          size="input-sm"
          variant="filled"
          color="accent"
          aria-label="Send"
          disabled={!canSend}
          loading={sending.isPending}
        >
          <IconArrowUp size={17} aria-hidden />
        </ActionIcon>
      </form>
    </>
  );
}
