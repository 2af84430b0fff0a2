import { IconAlertTriangle, IconCircleCheck, IconInfoCircle, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './notice.module.css';
import type { Tone } from './status-badge.tsx';

const ICONS: Record<Tone, Icon> = {
  neutral: IconInfoCircle,
  active: IconInfoCircle,
  clear: IconCircleCheck,
  waiting: IconAlertTriangle,
  stopped: IconAlertTriangle,
};

interface NoticeProps {
  tone: Tone;
  /** Spans its container, without a frame. */
  banner?: boolean;
  /** Set when it appears in answer to something, so that a screen reader announces it. */
  announce?: 'alert' | 'status';
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({
  tone,
  banner = false,
  announce,
  action,
  children,
}: NoticeProps): ReactNode {
  const Shape = ICONS[tone];

  return (
    <div className={banner ? classes.banner : classes.notice} data-tone={tone} role={announce}>
      <Shape size={16} className={classes.icon} aria-hidden />
      <div className={classes.text}>{children}</div>
      {action}
    </div>
  );
}

/** Why something that the user asked for did not happen. Nothing while there is no message. */
export function Failure({ message }: { message: string | null | undefined }): ReactNode {
  if (!message) return null;

  return (
    <Notice tone="stopped" announce="alert">
      {message}
    </Notice>
  );
}
