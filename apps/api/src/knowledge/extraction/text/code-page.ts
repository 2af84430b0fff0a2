import { analyse } from 'chardet';
import { countMatches, decodeAs, encodingNamed } from './encodings.ts';

const WESTERN = 'windows-1252';
/** The likelier come first, which settles ties. */
const CODE_PAGES = [
  WESTERN,
  'windows-1250',
  'windows-1251',
  'euc-kr',
  'gb18030',
  'shift_jis',
  'big5',
  'euc-jp',
  'windows-1254',
  'windows-1253',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'iso-8859-2',
  'iso-8859-5',
  'iso-8859-7',
  'koi8-r',
  'ibm866',
  'windows-874',
  'macintosh',
];

/** The detector gives these names to Windows text that happens to use no byte where they differ. */
const WINDOWS_TWINS: Record<string, string> = {
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
};

/** The letters beyond ASCII of each language, or family, that is written in Latin script. */
const ALPHABETS = [
  'àâæçéèêëîïôœùûü',
  'äöüßé',
  'áéíñóúüç',
  'áàâãçéêíóôõú',
  'àèéìòù',
  'åäöæøé',
  'áðéíóúýþæö',
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
  'çğıİöşüâ',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
  'äöõüšž',
].map((letters) => new RegExp(`[${letters}]`, 'giu'));
const ACCENTED = /[[\p{Script=Latin}]--[\p{ASCII}ªº]]/gv;

/** What text read in the wrong code page is full of, and real text is not. */
const ODDITIES = [
  /[[\p{Cc}\p{Co}\ufffd\u2500-\u25a0\uff61-\uff9f¤¦¨΅΄¬¯¸ƒˆ˜ˇ˘˙˛˝]--\p{ASCII}]/gv,
  // A capital or a symbol inside a word, or one word in two scripts.
  /\p{Ll}[\p{Lu}--\p{ASCII}]|[\p{Ll}--\p{ASCII}]\p{Lu}/gv,
  /\p{L}[[\p{S}\p{No}¡¿§¶†‡‰‚„‹›«»]--[\p{ASCII}´]]+(?=\p{L})/gv,
  /[A-Za-z][\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}\p{sc=Thai}]/gu,
  /[\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}\p{sc=Thai}][A-Za-z]/gu,
  /[A-Za-z][\p{sc=Han}\p{sc=Hang}](?=\p{ASCII})|(?<=^|\p{ASCII})[\p{sc=Han}\p{sc=Hang}][a-z]/gu,
  /[À-ÖØ-öø-ž](?=[À-ÖØ-öø-ž]{3})/g,
  // A letter that only ends words, and is followed by more.
  /[ךםןףץς]\p{L}/gu,
];

/** The byte pairs of each East Asian encoding's everyday characters. */
const EVERYDAY_PAIRS: Record<string, RegExp> = {
  'euc-kr': /^[\xb0-\xc8][\xa1-\xfe]/,
  gb18030: /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/,
  shift_jis: /^[\x81-\x83\x88-\x98][\x40-\xfc]/,
  big5: /^[\xa1\xa4-\xc6][\x40-\xfe]/,
  'euc-jp': /^[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/,
};
const LEAST_PAIRS = 5;

const SAMPLE_BYTES = 16_000;
/** Against the detector's confidence, which runs to 100. */
const ODDITY_WEIGHT = 300;
const WESTERN_BONUS = 20;
const FLAWLESS_WESTERN_BONUS = 50;
const EVERYDAY_BONUS = 20;

/**
 * The detector knows the frequent letters of many languages, but errs on short texts and on lists
 * of names. So each candidate is also judged by how odd the text looks when read in it.
 */
export function guessCodePage(bytes: Buffer): string {
  const sample = linesBeyondAscii(bytes);
  const confidence = confidenceByCodePage(sample);
  const highBytes = sample.filter((byte) => byte >= 0x80).length;
  const scored = CODE_PAGES.map((name) => {
    const oddities = countOddities(decodeAs(name, sample));
    const westernBonus = oddities === 0 ? FLAWLESS_WESTERN_BONUS : WESTERN_BONUS;
    const bonus = name === WESTERN ? westernBonus : EVERYDAY_BONUS * everydayShare(name, sample);
    const penalty = (ODDITY_WEIGHT * oddities) / highBytes;
    return { name, score: (confidence.get(name) ?? 0) + bonus - penalty };
  });
  return scored.sort((a, b) => b.score - a.score)[0]!.name;
}

/** A long English preamble would drown the evidence. */
function linesBeyondAscii(bytes: Buffer): Buffer {
  let sample = '';
  for (const line of bytes.toString('latin1').split(/[\r\n]+/)) {
    const first = line.search(/[\x80-\xff]/);
    if (first >= 0) sample += `${line.slice(Math.max(0, first - 80))}\n`;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return Buffer.from(sample.slice(0, SAMPLE_BYTES), 'latin1');
}

function confidenceByCodePage(sample: Buffer): Map<string, number> {
  const found = new Map<string, number>();
  for (const { name, confidence } of analyse(sample)) {
    const encoding = encodingNamed(name) ?? name;
    for (const key of [encoding, WINDOWS_TWINS[encoding] ?? encoding]) {
      found.set(key, Math.max(confidence, found.get(key) ?? 0));
    }
  }
  return found;
}

function everydayShare(codePage: string, sample: Buffer): number {
  const everyday = EVERYDAY_PAIRS[codePage];
  const pairs = sample.toString('latin1').match(/[\x80-\xff]./gs) ?? [];
  if (!everyday || pairs.length < LEAST_PAIRS) return 0;
  return pairs.filter((pair) => everyday.test(pair)).length / pairs.length;
}

function countOddities(text: string): number {
  const ofOneLanguage = Math.max(...ALPHABETS.map((letters) => countMatches(text, letters)));
  // A list of names mixes languages, so a foreign letter is only half odd.
  const foreign = (countMatches(text, ACCENTED) - ofOneLanguage) / 2;
  return ODDITIES.reduce((sum, pattern) => sum + countMatches(text, pattern), foreign);
}
