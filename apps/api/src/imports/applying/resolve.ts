import type { ToolEndpoint } from '@signalbox/contracts';
import type { DeclaredCredential, DeclaredTool, ToolsDeclaration } from '../declaration.ts';
import type { ImportRow } from '../import-row.ts';

export type Endpoint = Omit<ToolEndpoint, 'headerNames'>;

/** A declared tool whose base URL is settled. */
export interface ResolvedTool extends Omit<DeclaredTool, 'request'> {
  baseUrl: string | null;
  http: Endpoint | null;
}

export function resolveTools(declaration: ToolsDeclaration, given: string | null): ResolvedTool[] {
  const { forbiddenPaths: paths } = declaration;
  return declaration.items.map(({ request, ...tool }) => {
    const own = request?.baseUrl;
    const baseUrl = given ?? (own === undefined ? declaration.baseUrl : own);
    if (!request || !baseUrl) return { ...tool, baseUrl, http: null };

    const { method, path, places, body } = request;
    const below = new URL(baseUrl).pathname.replace(/\/$/, '');
    const http = {
      method,
      url: baseUrl + path,
      ...(places && { places }),
      ...(body && { body }),
      ...(paths.length > 0 && { forbidden: { below, paths } }),
    };
    return { ...tool, baseUrl, http };
  });
}

export function toolsOf(row: ImportRow | undefined): ResolvedTool[] {
  return row?.declaration.kind === 'tools' ? resolveTools(row.declaration, row.baseUrl) : [];
}

export function credentialsOf(tools: ResolvedTool[]): DeclaredCredential[] {
  const all = tools.flatMap((tool) => tool.security.flat());
  return [...new Map(all.map((credential) => [credential.name, credential])).values()];
}

export function originOf(url: string | null | undefined): string | undefined {
  return url ? new URL(url).origin : undefined;
}
