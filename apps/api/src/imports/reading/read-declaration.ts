import { isJsonObject, type ImportFormat } from '@signalbox/contracts';
import type { Declaration, FormatReader } from '../declaration.ts';
import { wizardReader } from '../formats/agents-md-wizard.ts';
import { anvilReader } from '../formats/anvil/reader.ts';
import { mcpsmithyReader } from '../formats/mcpsmithy/reader.ts';
import { openApiReader } from '../formats/openapi/reader.ts';
import { pasoReader } from '../formats/paso/reader.ts';
import { pickledReader } from '../formats/pickled/reader.ts';
import { uapkReader } from '../formats/uapk.ts';
import { assertReadableSize, decode } from './decode.ts';
import { Field } from './field.ts';
import { describeFinding, FaultyFile } from './findings.ts';
import { Source } from './source.ts';

/** The first that recognises a file reads it. */
const READERS: FormatReader[] = [
  openApiReader,
  anvilReader,
  pickledReader,
  uapkReader,
  pasoReader,
  mcpsmithyReader,
  wizardReader,
];

export interface Reading {
  format: ImportFormat;
  declaration: Declaration;
  warnings: string[];
}

/** Reads nothing but these bytes: no other file, no address and no environment variable. */
export function readDeclaration(bytes: Uint8Array, fileName = ''): Reading {
  assertReadableSize(bytes.length);
  const source = new Source(decode(bytes));
  const { value } = source;
  const root = new Field(source, value);

  const reader = READERS.find((each) =>
    isJsonObject(value) ? each.recognises(value) : Array.isArray(value) && each.isList,
  );
  if (!reader) {
    const formats = READERS.map((each) => each.format).join(', ');
    root.fault(root.isPresent ? `The format is none of these: ${formats}` : 'The file is empty');
    throw new FaultyFile(source.faults.byLine());
  }

  const declaration = reader.read(root, fileName);
  if (source.faults.count > 0) throw new FaultyFile(source.faults.byLine());
  const warnings = source.warnings.byLine().map((warning) => describeFinding(warning));
  return { format: reader.format, declaration, warnings };
}
