import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import {
  DEFAULT_EMBEDDING_MODEL,
  mcpCommandSchema,
  PROVIDER_KEY_VARIABLES,
  type McpCommand,
  type ProviderKeyVariable,
} from '@signalbox/contracts';
import { z } from 'zod';
import { jsonOrText } from '../json/read.ts';
import { isHostOrRange } from '../outbound/address-rule.ts';
import { StartupError } from '../startup-error.ts';
import { modelsDirIn } from './models-dir.ts';

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .refine((value) => value >= min && value <= max, message);
}

function commaSeparated(isValid: (entry: string) => boolean, hint: string): z.ZodType<string[]> {
  return z
    .string()
    .transform((text) => text.split(',').map((entry) => entry.trim().toLowerCase()))
    .transform((entries) => entries.filter((entry) => entry !== ''))
    .pipe(
      z.array(
        z.string().refine(isValid, { error: ({ input }) => `has "${String(input)}", ${hint}` }),
      ),
    );
}

/** A range of everything, /0, would let any client choose its own address. */
function isProxyAddress(entry: string): boolean {
  const [address = '', bits] = entry.split('/');
  return isHostOrRange(entry) && isIP(address) !== 0 && Number(bits) !== 0;
}

const mcpCommands = z.string().transform((text, context) => {
  const listed = z.array(mcpCommandSchema).safeParse(jsonOrText(text));
  if (listed.success) return listed.data;
  context.addIssue(
    'must be JSON such as [{"command": "npx", "args": ["-y", "a-server@1.2.3"], "env": ["API_KEY"]}]',
  );
  return z.NEVER;
});

const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, {
    error: 'must look like postgres://user:password@host:5432/database',
    abort: true,
  })
  // The driver also takes an address without a host, for a socket.
  .refine(
    (url) => URL.canParse(url.replace('@/', '@socket/')),
    'is not a valid URL; percent-encode characters such as # and / in the password',
  );

const longSecret = z.string().min(32, 'must have 32 or more characters');
const bearerToken = longSecret.regex(/^[\x21-\x7e]+$/, 'must be printable ASCII without spaces');
const SERVER_ROLES = ['api', 'worker', 'all'] as const;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const environmentSchema = z.object({
  PORT: wholeNumber(0, 65_535).default(4400),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: postgresUrl.optional(),
  SIGNALBOX_DIRECT_DATABASE_URL: postgresUrl.optional(),
  SIGNALBOX_DATA_DIR: z.string().default('.signalbox'),
  SIGNALBOX_SECRET: longSecret.optional(),
  SIGNALBOX_ADMIN_KEY: bearerToken.optional(),
  SIGNALBOX_METRICS_TOKEN: bearerToken.optional(),
  SIGNALBOX_ROLE: z
    .string()
    .toLowerCase()
    .pipe(z.enum(SERVER_ROLES, `(or --role) must be one of ${SERVER_ROLES.join(', ')}`))
    .default('all'),
  SIGNALBOX_DRAIN_SECONDS: wholeNumber(0, 3600).default(7),
  SIGNALBOX_PUBLIC_URL: z
    .url({
      protocol: /^https?$/,
      error: 'must be an address such as https://agents.example.com',
      abort: true,
    })
    .regex(/^https?:\/\/[^/?#@]+\/*$/i, 'must be a host alone, without a path, query or user name')
    .transform((url) => url.replace(/\/+$/, ''))
    .optional(),
  SIGNALBOX_ALLOW_HOSTS: commaSeparated(
    isHostOrRange,
    'which is no host name, address or range such as 10.0.0.0/8',
  ).default([]),
  SIGNALBOX_TRUST_PROXY: commaSeparated(
    isProxyAddress,
    'which is no address or range such as 10.0.0.0/8',
  ).default([]),
  SIGNALBOX_MCP_COMMANDS: mcpCommands.default([]),
  SIGNALBOX_SOURCE_ROOTS: z.string().default(''),
  SIGNALBOX_EMBEDDING_MODEL: z.string().default(DEFAULT_EMBEDDING_MODEL),
  HF_ENDPOINT: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://huggingface.co' })
    .transform((url) => url.replace(/\/+$/, ''))
    .default('https://huggingface.co'),
  SIGNALBOX_RATE_LIMIT: wholeNumber(1, 1_000_000_000).default(12_000),
  SIGNALBOX_MCP_WAIT: wholeNumber(0, 3600).default(45),
  SIGNALBOX_DB_POOL_SIZE: wholeNumber(2, 1000).default(16),
  SIGNALBOX_LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`))
    .default('info'),
});

/** The server's settings. A class only so that it can be injected by type. */
export abstract class Config {
  abstract readonly port: number;
  abstract readonly host: string;
  abstract readonly databaseUrl: string | undefined;
  /** Past a pooler, for the one connection that listens. */
  abstract readonly directDatabaseUrl: string | undefined;
  abstract readonly dataDir: string;
  abstract readonly secret: string | undefined;
  abstract readonly adminKey: string | undefined;
  abstract readonly metricsToken: string | undefined;
  abstract readonly role: (typeof SERVER_ROLES)[number];
  abstract readonly drainSeconds: number;
  abstract readonly publicUrl: string | undefined;
  abstract readonly allowHosts: string[];
  abstract readonly trustedProxies: string[];
  abstract readonly mcpCommands: McpCommand[];
  /** The folders under which sources may be read. */
  abstract readonly sourceRoots: string[];
  abstract readonly modelsDir: string;
  /** A name on the model hub, or the absolute path of a folder. */
  abstract readonly embeddingModel: string;
  abstract readonly modelHubUrl: string;
  abstract readonly requestsPerMinute: number;
  abstract readonly mcpWaitSeconds: number;
  abstract readonly poolSize: number;
  abstract readonly logLevel: (typeof LOG_LEVELS)[number];
  abstract readonly providerKeys: Partial<Record<ProviderKeyVariable, string>>;
  abstract readonly demo: boolean;
}

export function readConfig(environment: NodeJS.ProcessEnv, { demo = false } = {}): Config {
  // Compose files and shells often set a variable to nothing when they mean "unset".
  const given = Object.fromEntries(
    Object.entries(environment)
      .map(([name, value]) => [name, value?.trim() ?? ''] as const)
      .filter(([, value]) => value !== ''),
  );

  const parsed = environmentSchema.safeParse(given);
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`);
    throw new StartupError(faults.join('\n'));
  }

  const settings = parsed.data;
  if (settings.SIGNALBOX_ROLE !== 'all' && settings.DATABASE_URL === undefined) {
    throw new StartupError(
      `The role ${settings.SIGNALBOX_ROLE} needs a second server, and the embedded database serves only one. ` +
        'Set DATABASE_URL, or leave out --role and SIGNALBOX_ROLE.',
    );
  }
  return {
    port: settings.PORT,
    host: settings.HOST,
    databaseUrl: settings.DATABASE_URL,
    directDatabaseUrl: settings.SIGNALBOX_DIRECT_DATABASE_URL,
    dataDir: resolve(settings.SIGNALBOX_DATA_DIR),
    secret: settings.SIGNALBOX_SECRET,
    adminKey: settings.SIGNALBOX_ADMIN_KEY,
    metricsToken: settings.SIGNALBOX_METRICS_TOKEN,
    role: settings.SIGNALBOX_ROLE,
    drainSeconds: settings.SIGNALBOX_DRAIN_SECONDS,
    publicUrl: settings.SIGNALBOX_PUBLIC_URL,
    allowHosts: settings.SIGNALBOX_ALLOW_HOSTS,
    trustedProxies: settings.SIGNALBOX_TRUST_PROXY,
    mcpCommands: settings.SIGNALBOX_MCP_COMMANDS,
    sourceRoots: foldersIn(settings.SIGNALBOX_SOURCE_ROOTS),
    modelsDir: modelsDirIn(given),
    embeddingModel: nameOrFolder(settings.SIGNALBOX_EMBEDDING_MODEL),
    modelHubUrl: settings.HF_ENDPOINT,
    requestsPerMinute: settings.SIGNALBOX_RATE_LIMIT,
    mcpWaitSeconds: settings.SIGNALBOX_MCP_WAIT,
    poolSize: settings.SIGNALBOX_DB_POOL_SIZE,
    logLevel: settings.SIGNALBOX_LOG_LEVEL,
    providerKeys: Object.fromEntries(PROVIDER_KEY_VARIABLES.map((name) => [name, given[name]])),
    demo,
  };
}

function foldersIn(list: string): string[] {
  const entries = list.split(',').map((entry) => entry.trim());
  return entries.filter((entry) => entry !== '').map((entry) => resolve(entry));
}

function nameOrFolder(model: string): string {
  return model.startsWith('.') || existsSync(model) ? resolve(model) : model;
}
