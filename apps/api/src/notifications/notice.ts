import type { JsonObject, NoticeEvent, ScheduleEvent } from '@signalbox/contracts';

/** Only keeps a Slack message current. Nobody subscribes to it, and no list shows it. */
export const REFRESH = 'refresh';

interface Button {
  id: string;
  label: string;
  style: 'primary' | 'danger';
  /** It is left out where a field had to be cut, so that nobody agrees to what they have not seen. */
  needsAllFields: boolean;
}

/** Something that people are told of, in a form that every kind of channel can show. */
export interface Notice {
  event: NoticeEvent | ScheduleEvent | typeof REFRESH | 'test';
  /** Notices of one subject reach a channel in order, and but for alerts share one Slack message. */
  subjectId: string;
  /** In the app, only those who hold this session's labels are told. */
  sessionId?: string;
  /** The user whose own act it tells of, and for whom it is never unread. */
  knownTo?: string;
  title: string;
  text: string;
  fields: { label: string; value: string }[];
  /** The page of the web app that it is about. */
  path: string;
  urgent: boolean;
  buttons: Button[];
  /** Comes back with a click on a button. */
  buttonValue: string;
  /** What a webhook gets. */
  data: JsonObject;
}

/** Something that went wrong with nobody watching. Each is a message of its own. */
export type Alert = Pick<Notice, 'event' | 'subjectId' | 'title' | 'text' | 'path' | 'data'>;

export const TEST_NOTICE: Notice = {
  event: 'test',
  subjectId: 'test',
  title: 'A test from Signalbox',
  text: 'Requests for approval will arrive like this one.',
  fields: [],
  path: '/approvals',
  urgent: false,
  buttons: [],
  buttonValue: '',
  data: {},
};
