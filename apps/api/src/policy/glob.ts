/** `*` is any text and `?` any one character. It never backtracks beyond the last `*`. */
export function matchesGlob(glob: string, name: string): boolean {
  let inGlob = 0;
  let inName = 0;
  let lastStar: { inGlob: number; inName: number } | undefined;

  while (inName < name.length) {
    if (glob[inGlob] === '*') {
      lastStar = { inGlob: ++inGlob, inName };
    } else if (glob[inGlob] === '?' || glob[inGlob] === name[inName]) {
      inGlob++;
      inName++;
    } else if (lastStar) {
      inGlob = lastStar.inGlob;
      inName = ++lastStar.inName;
    } else {
      return false;
    }
  }
  while (glob[inGlob] === '*') inGlob++;
  return inGlob === glob.length;
}
