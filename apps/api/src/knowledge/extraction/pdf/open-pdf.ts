import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { getDocument, type PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

/** pdf.js runs a document's scripts only in its viewer, and here reads only its own package. */
export function openPdf(bytes: Uint8Array): PDFDocumentLoadingTask {
  return getDocument({
    // A copy, because pdf.js takes the memory over and refuses a Buffer.
    data: new Uint8Array(bytes),
    // Chinese, Japanese and Korean fonts often name a standard character map and do not embed it.
    cMapUrl: `${join(PACKAGE, 'cmaps')}/`,
    standardFontDataUrl: `${join(PACKAGE, 'standard_fonts')}/`,
    useWorkerFetch: false,
    useSystemFonts: false,
    disableFontFace: true,
    useWasm: false,
    // No image is decoded.
    maxImageSize: 0,
    verbosity: 0,
  });
}
