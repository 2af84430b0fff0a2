// npm install @opentelemetry/api @opentelemetry/sdk-trace @opentelemetry/context-async-hooks \
//   @opentelemetry/exporter-trace-otlp-proto
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { BatchSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace';

const { SIGNALBOX_URL = 'http://127.0.0.1:4400', SIGNALBOX_AGENT_KEY } = process.env;

const exporter = new OTLPTraceExporter({
  url: `${SIGNALBOX_URL}/v1/traces`,
  headers: { Authorization: `Bearer ${SIGNALBOX_AGENT_KEY}` },
});
const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor({ exporter })] });
trace.setGlobalTracerProvider(provider);
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

// Your framework's instrumentation makes spans like these. Here they are written out.
const tracer = trace.getTracer('weather-agent');
const said = (role: string, content: string) =>
  JSON.stringify([{ role, parts: [{ type: 'text', content }] }]);

tracer.startActiveSpan('invoke_agent weather', (agent) => {
  agent.setAttribute('gen_ai.operation.name', 'invoke_agent');

  const tool = tracer.startSpan('execute_tool get_forecast');
  tool.setAttributes({
    'gen_ai.operation.name': 'execute_tool',
    'gen_ai.tool.name': 'get_forecast',
    'gen_ai.tool.call.arguments': JSON.stringify({ city: 'Oslo' }),
    'gen_ai.tool.call.result': JSON.stringify({ sky: 'rain' }),
  });
  tool.end();

  const chat = tracer.startSpan('chat gpt-4o-mini');
  chat.setAttributes({
    'gen_ai.operation.name': 'chat',
    'gen_ai.provider.name': 'openai',
    'gen_ai.request.model': 'gpt-4o-mini',
    'gen_ai.input.messages': said('user', 'Do I need an umbrella in Oslo?'),
    'gen_ai.output.messages': said('assistant', 'Yes, it will rain.'),
    'gen_ai.usage.input_tokens': 120,
    'gen_ai.usage.output_tokens': 8,
  });
  chat.end();

  agent.end();
});

// Sends what is still waiting.
await provider.shutdown();
