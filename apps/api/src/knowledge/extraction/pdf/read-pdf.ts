import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { formatCount, UnreadableFileError } from '../extraction.ts';
import { checkCharacters, type ExtractionLimits, overLimit } from '../limits.ts';
import type { Content } from '../reader.ts';
import { damaged, passwordProtected } from '../unsupported.ts';
import { blocksOf } from './blocks.ts';
import { isNonsense, isUnmapped, withoutUnmapped } from './garbled.ts';
import { openPdf } from './open-pdf.ts';
import { type Page, readPage } from './page.ts';
import { withoutRunningLines } from './running-lines.ts';

/** Why a page is left out, as the end of a sentence. */
const FAULTS = {
  blank: 'had no text. Scanned pages need text recognition (OCR) first',
  garbled: 'had fonts that do not map to letters, and could not be read',
  damaged: 'could not be read, because the file is damaged',
};
type Fault = keyof typeof FAULTS;

const USE_OCR = 'Run it through text recognition (OCR) and upload the result.';
/** What programs fill in when the author gave no title. */
const NOT_A_TITLE = /^(untitled|microsoft (word|powerpoint) -|powerpoint presentation)|\.\w{3,4}$/i;

export async function readPdf(bytes: Uint8Array, limits: ExtractionLimits): Promise<Content> {
  const opening = openPdf(bytes);
  try {
    return await readDocument(await opening.promise, limits);
  } catch (error) {
    throw (error as Error).name === 'PasswordException' ? passwordProtected('PDF') : error;
  } finally {
    await opening.destroy();
  }
}

async function readDocument(pdf: PDFDocumentProxy, limits: ExtractionLimits): Promise<Content> {
  const pageCount = pdf.numPages;
  if (pageCount > limits.pages) {
    const [count, limit] = [pageCount, limits.pages].map(formatCount);
    throw overLimit(`This PDF has ${count} pages, more than the limit of ${limit}`);
  }

  const pages: Page[] = [];
  const faults: Fault[] = [];
  let characters = 0;
  for (let number = 1; number <= pageCount; number++) {
    const page = await usablePage(pdf, number);
    if (typeof page === 'string') {
      faults.push(page);
    } else {
      pages.push(page);
      characters += pageText(page).length;
      checkCharacters(characters, limits);
    }
  }
  if (pages.length === 0) throw refusalFor(faults);
  if (isNonsense(pages.map(pageText).join(' '))) throw refusalFor(['garbled']);

  const warnings = [...Map.groupBy(faults, (fault) => fault)].map(
    ([fault, { length }]) => `${length} of ${pageCount} pages ${FAULTS[fault]}.`,
  );
  const blocks = blocksOf(withoutRunningLines(pages));
  return { title: await titleOf(pdf), pageCount, blocks, warnings };
}

async function usablePage(pdf: PDFDocumentProxy, number: number): Promise<Page | Fault> {
  const page = await pdf
    .getPage(number)
    .then(readPage)
    .catch(() => undefined);
  if (!page) return 'damaged';
  if (isUnmapped(pageText(page))) return 'garbled';
  page.lines = page.lines
    .filter((line) => !isUnmapped(line.text) || /\p{L}{3} \p{L}{3}/u.test(line.text))
    .map((line) => ({ ...line, text: withoutUnmapped(line.text) }))
    .filter((line) => line.text);
  return /[\p{L}\p{N}]/u.test(pageText(page)) ? page : 'blank';
}

function pageText({ lines, entries }: Page): string {
  return [...lines.map((line) => line.text), ...entries].join(' ');
}

function refusalFor(faults: Fault[]): UnreadableFileError {
  if (faults.includes('damaged')) return damaged('PDF');
  return new UnreadableFileError(
    faults.includes('garbled')
      ? `This PDF has no text that can be read: its fonts give garbled letters. ${USE_OCR}`
      : `This PDF has no text: it is probably scanned, or holds only images. ${USE_OCR}`,
  );
}

async function titleOf(pdf: PDFDocumentProxy): Promise<string | undefined> {
  const metadata = await pdf.getMetadata().catch(() => undefined);
  const { Title: title } = (metadata?.info ?? {}) as { Title?: unknown };
  return typeof title === 'string' && !NOT_A_TITLE.test(title) ? title : undefined;
}
