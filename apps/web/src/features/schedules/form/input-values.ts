import { isJsonObject, type Json } from '@signalbox/contracts';
import { convertDraft, readDraft, toValueDraft, type ValueDraft } from '../../workflows/index.ts';

/** The input is held as text in every format, because an error finds its field only in a scalar. */
export interface InputValues {
  inputFormat: ValueDraft['format'];
  inputTemplate: string;
}

export function fromDraft(draft: ValueDraft): InputValues {
  const text = draft.format === 'fields' ? JSON.stringify(draft.value) : draft.text;
  return { inputFormat: draft.format, inputTemplate: text };
}

export function toDraft({ inputFormat: format, inputTemplate: text }: InputValues): ValueDraft {
  if (format !== 'fields') return { format, text };
  const json: ValueDraft = { format: 'json', text };
  return convertDraft(json, format) ?? json;
}

export function fromTemplate(template: Json): InputValues {
  return fromDraft(toValueDraft(template ?? ''));
}

/** An empty input is null in every format, so that the server's default applies. */
export function toTemplate(input: InputValues): Json {
  const template = readDraft(toDraft(input)) ?? '';
  if (typeof template === 'string') return template.trim() === '' ? null : template;
  return isJsonObject(template) && Object.keys(template).length === 0 ? null : template;
}

export function checkInput(input: InputValues): string | undefined {
  const isUnreadable = input.inputTemplate.trim() !== '' && readDraft(toDraft(input)) === undefined;
  return isUnreadable ? 'This is not JSON yet' : undefined;
}
