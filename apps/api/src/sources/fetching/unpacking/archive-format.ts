/** By its first bytes. What is compressed with gzip is taken for a tar archive. */
export function archiveFormatOf(content: Buffer): 'ZIP' | 'TAR' | 'TAR_GZ' | undefined {
  if (['504b0304', '504b0506'].includes(content.toString('hex', 0, 4))) return 'ZIP';
  if (content.toString('hex', 0, 2) === '1f8b') return 'TAR_GZ';
  return content.toString('latin1', 257, 262) === 'ustar' ? 'TAR' : undefined;
}
