/** Postgres stores neither NUL nor half of a surrogate pair, so both become U+FFFD. */
export function repairText(text: string): string {
  const wellFormed = text.toWellFormed();
  return wellFormed.includes('\0') ? wellFormed.replaceAll('\0', '\uFFFD') : wellFormed;
}

/** At most `length` UTF-16 units plus an ellipsis, never cut inside a character. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xff_ff;
  return `${text.slice(0, splitsPair ? length - 1 : length)}…`;
}

export function oneLine(text: string): string {
  return text.replaceAll(/\s+/g, ' ').trim();
}

export function describeBytes(bytes: number): string {
  const mebibytes = bytes / (1024 * 1024);
  return mebibytes < 1 ? `${bytes / 1024} KiB` : `${mebibytes} MiB`;
}

/** From the byte-order mark. Without one, the first character is ASCII, which UTF-16 pads with a zero. */
export function unicodeEncodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
