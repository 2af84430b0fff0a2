import { Button, CloseButton, Group, Text } from '@mantine/core';
import type { ChannelTest } from '@signalbox/contracts';
import type { Icon } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useId, type ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import classes from './channels.module.css';

interface ChannelRowProps {
  icon: Icon;
  name: ReactNode;
  status: ReactNode;
  summary: string;
  test: () => Promise<ChannelTest>;
  action?: ReactNode;
}

/** One way of reaching a group, with the outcome of its latest test beneath it. */
export function ChannelRow(props: ChannelRowProps): ReactNode {
  const { icon: Shape, name, status, summary, test, action } = props;
  const nameId = useId();
  const sending = useMutation({ mutationFn: test });
  const outcome = sending.error ? { ok: false, detail: sending.error.message } : sending.data;

  return (
    <li className={classes.row} aria-labelledby={nameId}>
      <Shape size={18} className={classes.icon} aria-hidden />
      <div className={classes.about}>
        <Group gap="xs">
          <Text span id={nameId} fw={500}>
            {name}
          </Text>
          {status}
        </Group>
        <Text size="xs" c="dimmed" lineClamp={2} title={summary}>
          {summary}
        </Text>
      </div>
      <div className={classes.actions}>
        {action}
        <Button
          variant="default"
          aria-describedby={nameId}
          loading={sending.isPending}
          onClick={() => sending.mutate()}
        >
          Send a test
        </Button>
      </div>
      {outcome && (
        <div className={classes.outcome}>
          <Notice
            tone={outcome.ok ? 'clear' : 'stopped'}
            announce="status"
            action={<CloseButton size="sm" aria-label="Dismiss" onClick={sending.reset} />}
          >
            {!outcome.ok && <b>The test failed. </b>}
            {outcome.detail}
          </Notice>
        </div>
      )}
    </li>
  );
}
