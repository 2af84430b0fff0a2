import type {
  GuidelineDefinition,
  ImportFormat,
  JsonObject,
  Scenario,
  SuiteSettings,
  ToolEndpoint,
  ToolLimits,
  ToolTemplate,
  ToolTier,
} from '@signalbox/contracts';
import type { CredentialSet } from '../platform/index.ts';
import type { ProjectSource } from '../projects/index.ts';
import type { Field } from './reading/field.ts';

/** How a secret is sent. The file gives only its name. */
export interface DeclaredCredential {
  name: string;
  type: 'bearer' | 'basic' | 'key';
  /** `?name` is a query parameter. */
  header: string;
  prefix: string;
}

export interface DeclaredRequest extends Pick<ToolEndpoint, 'method' | 'places' | 'body'> {
  path: string;
  /** Where it differs from that of the file. */
  baseUrl?: string | null;
}

export interface DeclaredTool {
  name: string;
  description: string;
  inputSchema: JsonObject;
  permission: ToolTier;
  requireApproval: boolean;
  idempotent: boolean;
  limits: ToolLimits;
  forbidden: boolean;
  request: DeclaredRequest | null;
  template?: ToolTemplate;
  /** The ways to authenticate, of which one is needed, with all of its credentials. */
  security: DeclaredCredential[][];
}

/** What a file says of its suite, in this server's terms. */
export type SuitePlan = Omit<SuiteSettings, 'timeoutSeconds'>;

/** The one target of a suite whose file names none. */
export const DEFAULT_TARGET = 'default';

export interface ToolsDeclaration {
  kind: 'tools';
  name: string;
  baseUrl: string | null;
  forbiddenPaths: string[];
  items: DeclaredTool[];
  /** Checks that the right one is chosen. They name tools as the file does. */
  scenarios?: Scenario[];
  /** Kept once it is applied, to tell the next file's changes from people's. */
  plan?: SuitePlan;
}

export interface ProjectDeclaration {
  kind: 'project';
  name: string;
  description: string;
  sources: ProjectSource[];
  /** By source. They may hold secrets, so they are not stored with the rest. */
  headers: [string, CredentialSet][];
  conventions: GuidelineDefinition[];
  items: DeclaredTool[];
}

export interface ManifestDeclaration {
  kind: 'manifest';
  name: string;
  document: JsonObject;
  items: { name: string }[];
}

export interface GuidelinesDeclaration {
  kind: 'guidelines';
  /** Of their library. */
  name: string;
  items: GuidelineDefinition[];
}

export interface SuiteDeclaration {
  kind: 'suite';
  name: string;
  description: string;
  threshold: number;
  targets: string[];
  /** For a scenario that names none. Empty: all. */
  usualTargets: string[];
  sourceNames: string[];
  /** Those that a collection can follow. */
  sources: ProjectSource[];
  /** Those without tools, which are all that a file can define. */
  toolsets: string[];
  /** Also those that cannot run here. */
  items: { name: string }[];
  scenarios: Scenario[];
  /** Kept once it is applied, to tell the next file's changes from people's. */
  plan?: SuitePlan;
}

export type Declaration =
  | ToolsDeclaration
  | GuidelinesDeclaration
  | ManifestDeclaration
  | SuiteDeclaration
  | ProjectDeclaration;

export interface FormatReader {
  format: ImportFormat;
  /** It reads every file whose top level is a list. */
  isList?: boolean;
  /** By its top-level fields, and generously, so that a faulty file gets its own format's faults. */
  recognises(document: JsonObject): boolean;
  /** Reports to the fields, and goes on after a fault. What it then returns is not used. */
  read(root: Field, fileName: string): Declaration;
}
