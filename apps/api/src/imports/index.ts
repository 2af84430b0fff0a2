export { ImportsModule } from './imports.module.ts';
export { describeFinding, FaultyFile } from './reading/findings.ts';
export { readDeclaration } from './reading/read-declaration.ts';
