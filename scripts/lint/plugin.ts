import { importViolation, placeViolation } from './import-direction.ts';

/** The little of ESLint's rule interface that is used here. */
interface SyntaxNode {
  source?: { value?: unknown } | null;
}

interface RuleContext {
  filename: string;
  report(problem: { node: SyntaxNode; message: string }): void;
}

function create(context: RuleContext): Record<string, (node: SyntaxNode) => void> {
  function report(node: SyntaxNode, message: string | undefined): void {
    if (message) context.report({ node, message });
  }

  function checkImport(node: SyntaxNode): void {
    const specifier = node.source?.value;
    if (typeof specifier === 'string') report(node, importViolation(context.filename, specifier));
  }

  return {
    Program: (node) => report(node, placeViolation(context.filename)),
    ImportDeclaration: checkImport,
    ImportExpression: checkImport,
    TSImportType: checkImport,
    ExportAllDeclaration: checkImport,
    ExportNamedDeclaration: checkImport,
  };
}

export default { meta: { name: 'signalbox' }, rules: { 'import-direction': { create } } };
