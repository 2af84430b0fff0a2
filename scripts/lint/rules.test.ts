import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { root } from '../bootstrap/workspace.js';

const API = 'apps/api/src';
const WEB = 'apps/web/src';
const reExport = (path: string) => `export * from '${path}';`;

const ALLOWED = {
  [`${API}/platform/index.ts`]: reExport('./clock.ts'),
  [`${API}/platform/clock.ts`]: 'export const now = 1;',
  [`${API}/ledger/index.ts`]: reExport('../platform/index.ts'),
  [`${API}/ledger/offline.ts`]: 'export const format = 1;',
  [`${API}/cli/verify.ts`]: reExport('../ledger/offline.ts'),
  [`${WEB}/ui/page.ts`]: 'export const width = 1;',
  [`${WEB}/features/agents/form.ts`]: reExport('../../ui/page.ts'),
  [`${WEB}/features/agents/index.ts`]: reExport('./form.ts'),
  [`${WEB}/features/tools/index.ts`]: reExport('../agents/index.ts'),
  [`${WEB}/routes/agents.ts`]: reExport('../features/agents/index.ts'),
};

const REFUSED = [
  [`${API}/access/later.ts`, reExport('../ledger/index.ts'), 'access comes before ledger'],
  [`${API}/access/lazy.ts`, `await import('../ledger/index.ts');`, 'access comes before ledger'],
  [`${API}/access/type.ts`, `export type L = typeof import('../ledger/index.ts');`, 'comes before'],
  [`${API}/access/deep.ts`, reExport('../platform/clock.ts'), 'through its index.ts'],
  [`${API}/server/offline.ts`, reExport('../ledger/offline.ts'), 'through its index.ts'],
  [`${API}/utils/index.ts`, 'export const misc = 1;', 'utils is not in the folder order'],
  [`${API}/tools/egg.ts`, `${reExport('./hen.ts')} export const egg = 1;`, 'no-cycle'],
  [`${API}/tools/hen.ts`, `${reExport('./egg.ts')} export const hen = 1;`, 'no-cycle'],
  [`${API}/tools/module.ts`, `export { forwardRef } from '@nestjs/common';`, 'forwardRef'],
  [`${API}/tools/untyped.ts`, 'export function one() { return 1; }', 'module-boundary-types'],
  [`${API}/tools/floating.test.ts`, 'Promise.resolve(1);', 'no-floating-promises'],
  [`${WEB}/features/tools/deep.ts`, reExport('../agents/form.ts'), 'through its index.ts'],
  [`${WEB}/features/tools/route.ts`, reExport('../../routes/agents.ts'), 'not import a route'],
  [`${WEB}/ui/picker.ts`, reExport('../features/agents/index.ts'), 'ui is shared code'],
  [`${WEB}/lib/names.ts`, reExport('../features/agents/index.ts'), 'lib is shared code'],
  [`${WEB}/lib/server.ts`, reExport('../../../api/src/ledger/index.ts'), 'only through packages'],
] as const;

const project = mkdtempSync(join(tmpdir(), 'signalbox-lint-'));
let findings: { filename: string; code: string; message: string }[] = [];

beforeAll(() => {
  for (const path of ['.oxlintrc.json', 'tsconfig.json', 'tsconfig.base.json', 'scripts/lint']) {
    cpSync(join(root, path), join(project, path), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const [file, source] of [...Object.entries(ALLOWED), ...REFUSED]) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), source);
  }

  const oxlint = [join(root, 'node_modules/oxlint/bin/oxlint'), '--format=json', 'apps'];
  const { stdout } = spawnSync(process.execPath, oxlint, { cwd: project, encoding: 'utf8' });
  findings = JSON.parse(stdout).diagnostics;
});

afterAll(() => rmSync(project, { recursive: true }));

function findingsIn(file: string) {
  return findings
    .filter(({ filename }) => filename === file)
    .map(({ code, message }) => `${code} ${message}`);
}

it('accepts imports that follow the direction', () => {
  expect(Object.keys(ALLOWED).flatMap(findingsIn)).toEqual([]);
});

it.each(REFUSED)('refuses %s', (file, _source, complaint) => {
  expect(findingsIn(file).join('\n')).toContain(complaint);
});
