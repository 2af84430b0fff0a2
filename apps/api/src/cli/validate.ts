import { basename } from 'node:path';
import { describeFinding, FaultyFile, readDeclaration } from '../imports/index.ts';
import { Problem, StartupError } from '../platform/index.ts';
import { readDeclarationFile } from './declaration-file.ts';
import { print, printable } from './output.ts';

export async function validate(files: string[]): Promise<void> {
  for (const file of files) print(...(await reportOn(file)).map((line) => printable(line)));
}

async function reportOn(file: string): Promise<string[]> {
  try {
    const { format, declaration, warnings } = readDeclaration(
      await readDeclarationFile(file),
      basename(file),
    );
    return [
      `VALID: ${file}`,
      `  format: ${format}`,
      `  items: ${declaration.items.length}`,
      ...warnings.map((warning) => `  warning: ${warning}`),
    ];
  } catch (error) {
    if (!(error instanceof Problem || error instanceof StartupError)) throw error;
    const faults =
      error instanceof FaultyFile
        ? error.faults.map((fault) => describeFinding(fault))
        : [error.message];
    process.exitCode = 1;
    return [`INVALID: ${file}`, ...faults.map((fault) => `  ${fault}`)];
  }
}
