import { Text, VisuallyHidden } from '@mantine/core';
import type { InAppNotification } from '@signalbox/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useEffect, useState, type ReactNode } from 'react';
import { showInvisible } from '../../../lib/format.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { inboxQuery, markRead } from '../api.ts';
import { DesktopSwitch } from './desktop-switch.tsx';
import classes from './inbox.module.css';
import { linkTo } from './link-to.ts';

/** The latest notifications. Showing them marks them as read. */
export function Inbox({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const inbox = useQuery(inboxQuery);
  const { mutate: markReadThrough, error } = useMutation({ mutationFn: markRead });
  const newestUnread = inbox.data?.content.find(({ read }) => !read)?.id;

  useEffect(() => {
    if (newestUnread !== undefined) markReadThrough(newestUnread);
  }, [newestUnread, markReadThrough]);

  function renderEntries(entries: InAppNotification[]): ReactNode {
    if (entries.length === 0) {
      return (
        <Text c="dimmed" ta="center" p="xl">
          Nothing yet. Requests that you may decide arrive here, and so do alerts for your role.
        </Text>
      );
    }
    return (
      <ul className={classes.entries}>
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} onNavigate={onNavigate} />
        ))}
      </ul>
    );
  }

  return (
    <>
      <h2 className={classes.heading} tabIndex={-1} data-autofocus>
        Inbox
      </h2>
      <Failure message={error && `These still count as unread. ${error.message}`} />
      <Loaded query={inbox}>{({ content }) => renderEntries(content)}</Loaded>
      <div className={classes.footer}>
        <DesktopSwitch />
      </div>
    </>
  );
}

interface EntryProps {
  entry: InAppNotification;
  onNavigate: () => void;
}

function Entry({ entry, onNavigate }: EntryProps): ReactNode {
  const navigate = useNavigate();
  // It is read as soon as it shows, but stands out until the list closes.
  const [isNew] = useState(!entry.read);

  function open(): void {
    onNavigate();
    void navigate({ href: entry.path });
  }

  return (
    <li>
      <a className={classes.entry} data-new={isNew} {...linkTo(entry.path, open)}>
        <Text span fw={isNew ? 600 : 500} lineClamp={2}>
          {isNew && <VisuallyHidden>New: </VisuallyHidden>}
          {showInvisible(entry.title)}
        </Text>
        <Text span size="xs" c="dimmed">
          <TimeAgo time={entry.at} />
        </Text>
        <Text span size="xs" c="dimmed" lineClamp={2} className={classes.text}>
          {showInvisible(entry.text)}
        </Text>
      </a>
    </li>
  );
}
