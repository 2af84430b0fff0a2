/* oxlint-disable import/default -- With ?raw, Vite gives a file's text as the default export. */
import aiSdk from '../../../../../examples/connect/ai-sdk.ts?raw';
import http from '../../../../../examples/connect/http.sh?raw';
import langgraph from '../../../../../examples/connect/langgraph.ts?raw';
import mcp from '../../../../../examples/connect/mcp.ts?raw';
import openaiAgents from '../../../../../examples/connect/openai-agents.ts?raw';
import opentelemetry from '../../../../../examples/connect/opentelemetry.ts?raw';
import python from '../../../../../examples/connect/python.py?raw';
import pythonAsync from '../../../../../examples/connect/python_async.py?raw';
import typescript from '../../../../../examples/connect/typescript.ts?raw';
import type { Framework } from './search.ts';

// The programs are the files that the tests run, so what the page shows cannot drift from them.

export interface GuideStep {
  /** Words between backticks are set as code. */
  text: string;
  code?: { label: string; text: string };
  /** An alternative, whose code is shown on request. */
  isOptional?: boolean;
}

interface Guide {
  name: string;
  summary: string;
  steps: GuideStep[];
}

const SDK_PACKAGE = '/path/to/signalbox-sdk-*.tgz';

const MCP_SETTINGS = {
  mcpServers: {
    signalbox: {
      type: 'http',
      url: `${window.location.origin}/mcp`,
      headers: { Authorization: 'Bearer PASTE_THE_KEY_HERE' },
    },
  },
};

function commands(label: string, ...lines: string[]): GuideStep['code'] {
  return { label, text: lines.join('\n') };
}

function program(file: string, source: string): GuideStep {
  return { text: `Save this as \`${file}\`.`, code: { label: 'example', text: source.trimEnd() } };
}

function run(command: string, text = 'Run it.'): GuideStep {
  return { text, code: commands('run command', command) };
}

function npmInstall(...packages: string[]): GuideStep {
  return {
    text: 'Install in a new folder, with Node 22.18 or later.',
    code: commands(
      'install commands',
      'npm init -y && npm pkg set type=module',
      `npm install ${packages.join(' ')}`,
    ),
  };
}

function withSdk(file: string, source: string, ...packages: string[]): GuideStep[] {
  const callsModel = packages.length > 0;
  return [
    {
      text: 'The SDK is in no registry. Build its package in a checkout of Signalbox.',
      code: commands('build command', 'npm pack ./packages/sdk'),
    },
    npmInstall(SDK_PACKAGE, ...packages),
    program(file, source),
    run(`node ${file}`, callsModel ? 'Set `OPENAI_API_KEY` too, and run it.' : undefined),
  ];
}

function withHook(host: 'claude-code' | 'codex', paste: string, start: string): GuideStep[] {
  return [
    {
      text: 'The hook is the `signalbox` command, so install Signalbox on that machine. This prints the hook’s configuration.',
      code: commands('hook command', `signalbox hook settings ${host}`),
    },
    { text: paste },
    { text: start },
  ];
}

export const GUIDES: Record<Framework, Guide> = {
  typescript: {
    name: 'TypeScript',
    summary: 'Wrap your own functions',
    steps: withSdk('typescript.ts', typescript),
  },
  'ai-sdk': {
    name: 'AI SDK',
    summary: 'One line around its tools',
    steps: withSdk('ai-sdk.ts', aiSdk, 'ai', '@ai-sdk/openai', 'zod'),
  },
  'openai-agents': {
    name: 'OpenAI Agents SDK',
    summary: 'For TypeScript',
    steps: withSdk('openai-agents.ts', openaiAgents, '@openai/agents', 'zod'),
  },
  langgraph: {
    name: 'LangGraph',
    summary: 'For TypeScript',
    steps: withSdk(
      'langgraph.ts',
      langgraph,
      '@langchain/langgraph',
      '@langchain/core',
      '@langchain/openai',
      'zod',
    ),
  },
  python: {
    name: 'Python',
    summary: 'Decorators, sync or async',
    steps: [
      {
        text: 'The SDK is not on PyPI. Install it from a checkout of Signalbox, with Python 3.10 or later.',
        code: commands('install commands', 'pip install ./packages/sdk-python'),
      },
      program('agent.py', python),
      {
        text: 'The same with asyncio',
        code: { label: 'async example', text: pythonAsync.trimEnd() },
        isOptional: true,
      },
      run('python3 agent.py'),
    ],
  },
  'claude-code': {
    name: 'Claude Code',
    summary: 'A hook before each tool',
    steps: withHook(
      'claude-code',
      'Add it to `~/.claude/settings.json`, or to a project’s `.claude/settings.json`.',
      'Start `claude` in a shell that has the two settings above, and give it a task.',
    ),
  },
  codex: {
    name: 'Codex',
    summary: 'A hook before each tool',
    steps: withHook(
      'codex',
      'Add it to `~/.codex/hooks.json`.',
      'Start `codex` in a shell that has the two settings above. Trust the hook under `/hooks`, since Codex skips it until then, and give it a task.',
    ),
  },
  mcp: {
    name: 'MCP',
    summary: 'Any client, with Signalbox’s tools',
    steps: [
      {
        text: 'Point the client at `/mcp`, with the key as a bearer token. It gets the agent’s tools, or all registered ones if the agent lists none, and searches the agent’s collections. For Claude Code:',
        code: commands(
          'client command',
          'claude mcp add --transport http signalbox "$SIGNALBOX_URL/mcp" \\',
          '  --header "Authorization: Bearer $SIGNALBOX_AGENT_KEY"',
        ),
      },
      {
        text: 'For a client that is set up with JSON',
        code: { label: 'client settings', text: JSON.stringify(MCP_SETTINGS, null, 2) },
        isOptional: true,
      },
      {
        text: 'From your own code, with the official client',
        code: { label: 'example', text: mcp.trimEnd() },
        isOptional: true,
      },
      {
        text: 'Ask it to use a tool; listing them records nothing. A call that needs approval waits for a while and then answers that it is pending. The same call made again runs once it is approved.',
      },
    ],
  },
  opentelemetry: {
    name: 'OpenTelemetry',
    summary: 'Records only, and blocks nothing',
    steps: [
      npmInstall(
        '@opentelemetry/api',
        '@opentelemetry/sdk-trace',
        '@opentelemetry/context-async-hooks',
        '@opentelemetry/exporter-trace-otlp-proto',
      ),
      program('opentelemetry.ts', opentelemetry),
      run('node opentelemetry.ts'),
      {
        text: 'An agent that already exports spans, in any language, needs only these settings.',
        code: commands(
          'exporter settings',
          'export OTEL_EXPORTER_OTLP_TRACES_ENDPOINT="$SIGNALBOX_URL/v1/traces"',
          'export OTEL_EXPORTER_OTLP_TRACES_HEADERS="Authorization=Bearer%20$SIGNALBOX_AGENT_KEY"',
          'export OTEL_EXPORTER_OTLP_TRACES_PROTOCOL=http/protobuf',
        ),
      },
    ],
  },
  http: {
    name: 'HTTP',
    summary: 'n8n, Make, Zapier, Langflow',
    steps: [
      {
        text: 'Put an HTTP step before the action, and branch on the `action` in its answer. The script below makes the same requests, and `docs/automation.md` has the steps for each product.',
      },
      program('http.sh', http),
      run('sh http.sh', 'Run it. It needs curl and jq.'),
    ],
  },
};
