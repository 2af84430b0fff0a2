import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { DockerfileParser } from 'dockerfile-ast';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { TOOLCHAIN } from './bootstrap/toolchain.js';
import { root } from './bootstrap/workspace.js';

const read = (file: string) => readFileSync(join(root, file), 'utf8');
const dockerfile = DockerfileParser.parse(read('Dockerfile'));
const { services, volumes } = parse(read('docker-compose.yml'), { merge: true });

function argumentsOf(keyword: string) {
  return dockerfile
    .getInstructions()
    .filter((instruction) => instruction.getKeyword() === keyword)
    .map((instruction) => instruction.getArgumentsContent() ?? '');
}

describe('the Dockerfile', () => {
  it('uses the same Node and pnpm majors as a checkout', () => {
    const images = argumentsOf('FROM').filter((image) => image.includes(':'));
    const tags = new Set(images.map((image) => image.split('-')[0]));

    expect(tags).toEqual(new Set([`node:${parseInt(TOOLCHAIN.node)}`]));
    expect(argumentsOf('RUN')).toContain(`npm install --global pnpm@${parseInt(TOOLCHAIN.pnpm)}`);
  });

  it('copies everything that the npm package runs from', () => {
    const copied = argumentsOf('COPY').map((copy) => copy.split(' ').at(-1));
    const packed: string[] = JSON.parse(read('package.json')).files;
    const folders = packed.map((path) => path.split('/')[0]!).filter((f) => !/^(!|docs)/.test(f));

    expect(copied).toEqual(expect.arrayContaining([...folders, 'package.json', 'node_modules']));
  });

  it('runs as a user other than root, with no secret built in', () => {
    expect(argumentsOf('USER')).toEqual(['node']);
    expect([...argumentsOf('ENV'), ...argumentsOf('ARG')].join()).not.toMatch(/SECRET|KEY|PASS/);
  });

  it.each([
    { status: 200, exitCode: 0 },
    { status: 503, exitCode: 1 },
  ])('has a health check that exits $exitCode on a $status', async ({ status, exitCode }) => {
    const server = createServer((request, response) => {
      response.writeHead(request.url === '/readyz' ? status : 404).end();
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');

    const [, ...args] = JSON.parse(argumentsOf('HEALTHCHECK')[0]!.replace(/^[^[]*/, ''));
    const env = { PORT: String((server.address() as AddressInfo).port) };
    expect(await once(spawn(process.execPath, args, { env }), 'exit')).toEqual([exitCode, null]);
  });
});

describe('docker-compose.yml', () => {
  it('demands every secret and has no default for any', () => {
    const secrets = Object.values<{ environment: Record<string, string> }>(services)
      .flatMap(({ environment }) => Object.entries(environment))
      .filter(([name]) => /SECRET|KEY|PASSWORD/.test(name));

    expect(secrets).not.toEqual([]);
    expect(secrets.filter(([, value]) => !/^\$\{\w+:\?[^}]+\}$/.test(value))).toEqual([]);
  });

  it('starts Signalbox once its own pgvector database is healthy', () => {
    const { POSTGRES_USER, POSTGRES_DB } = services.postgres.environment;

    expect(services.postgres.image).toMatch(/^pgvector\/pgvector:/);
    expect(services.postgres.healthcheck.test).toContain('pg_isready');
    expect(services.signalbox.depends_on.postgres.condition).toBe('service_healthy');
    expect(new URL(services.signalbox.environment.DATABASE_URL)).toMatchObject({
      hostname: 'postgres',
      username: POSTGRES_USER,
      password: '',
      pathname: `/${POSTGRES_DB}`,
    });
  });

  it('publishes only Signalbox, on loopback, and keeps its data directory', () => {
    expect(services.postgres.ports).toBeUndefined();
    expect(services.signalbox.ports).toEqual([`127.0.0.1:4400:${argumentsOf('EXPOSE')[0]}`]);
    expect(services.signalbox.volumes).toEqual([`data:${argumentsOf('VOLUME')[0]}`]);
    expect(Object.keys(volumes)).toEqual(['data', 'worker-data', 'postgres']);
  });

  it('has an api server and a worker with the same settings, and time for both to drain', () => {
    const { signalbox, worker } = services;
    const drainSeconds = Number(/\d+/.exec(worker.environment.SIGNALBOX_DRAIN_SECONDS));

    expect(signalbox.command).toEqual(['serve', '--role', 'api']);
    expect(worker).toMatchObject({
      command: ['serve', '--role', 'worker'],
      environment: signalbox.environment,
      volumes: ['worker-data:/data'],
    });
    expect(worker.ports).toBeUndefined();
    expect(parseInt(worker.stop_grace_period)).toBeGreaterThan(drainSeconds);
  });
});
