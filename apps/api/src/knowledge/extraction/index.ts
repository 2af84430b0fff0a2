export {
  type Block,
  type Extraction,
  type Format,
  type SourceFile,
  textOf,
  UnreadableFileError,
} from './extraction.ts';
export { Extractor } from './extractor.ts';
export { EXTRACTION_LIMITS, type ExtractionLimits } from './limits.ts';
export { sortOf } from './sort-of.ts';
