import { truncate } from '../../platform/index.ts';
import type { Notice } from '../notice.ts';

// Well inside Slack's limits of ten fields a section and about 13,000 characters a message.
const MAX_FIELDS = 10;
const MAX_FIELD = 800;

export interface SlackMessage {
  text: string;
  blocks?: object[];
  mrkdwn: false;
  unfurl_links: false;
  unfurl_media: false;
}

/** Slack reads `<!channel>` and `<url|label>` even where it formats nothing else. */
function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function plain(text: string, length: number): object {
  return { type: 'plain_text', text: truncate(escape(text), length), emoji: false };
}

export function plainMessage(text: string): SlackMessage {
  return {
    text: truncate(escape(text), 2000),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  };
}

export function slackMessage(notice: Notice, link: string, channelId: string): SlackMessage {
  const fields = notice.fields.map(({ label, value }) => `${label}: ${value}`);
  const isCut =
    fields.length > MAX_FIELDS || fields.some((field) => escape(field).length > MAX_FIELD);
  const buttons = notice.buttons
    .filter((button) => !(isCut && button.needsAllFields))
    .map(({ id, label, style }) => ({
      type: 'button',
      action_id: id,
      text: plain(label, 70),
      style,
      value: `${channelId} ${notice.buttonValue}`,
    }));

  const blocks: object[] = [
    { type: 'header', text: plain(notice.title, 140) },
    { type: 'section', text: plain(notice.text, 2000) },
  ];
  if (fields.length > 0)
    blocks.push({
      type: 'section',
      fields: fields.slice(0, MAX_FIELDS).map((field) => plain(field, MAX_FIELD)),
    });
  if (isCut)
    blocks.push({
      type: 'context',
      elements: [plain('Not everything fits here. Open it to see the rest.', 100)],
    });
  const open = {
    type: 'button',
    action_id: 'open',
    text: plain('Open in Signalbox', 70),
    url: link,
  };
  blocks.push({ type: 'actions', elements: [...buttons, open] });

  return { ...plainMessage(notice.title), blocks };
}
