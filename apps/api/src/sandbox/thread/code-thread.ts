// The thread that runs one piece of code. The server ends it at the first ending that it reports.
import { parentPort, workerData } from 'node:worker_threads';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import variant from '@jitl/quickjs-wasmfile-release-sync';
import { Interpreter } from './interpreter.ts';
import type { CodeRequest, Report } from './protocol.ts';

interface Memory {
  grow(pages: number): number;
}

// TypeScript has this global only in its library for browsers.
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => Memory };

const PAGE_BYTES = 65_536;

const { code, limits } = workerData as CodeRequest;

function report(message: Report): void {
  parentPort?.postMessage(message);
}

/**
 * QuickJS's own limit misses most allocations in this build, so its memory has a fixed size, of
 * which only the touched pages are real. A wish to grow it ends the run, whatever the code catches.
 */
function fixedMemory(): Memory {
  const pages = limits.memoryBytes / PAGE_BYTES;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  memory.grow = () => {
    report({ type: 'exceeded', limit: 'memory' });
    process.exit();
  };
  return memory;
}

// The package's types describe its CommonJS build, whose default export lies one level deeper.
const engine = await newQuickJSWASMModuleFromVariant(
  newVariant(variant as unknown as QuickJSSyncVariant, { wasmMemory: fixedMemory() }),
);
const runtime = engine.newRuntime();
runtime.setMaxStackSize(limits.stackBytes);
const interpreter = new Interpreter(runtime.newContext(), limits, (text) =>
  report({ type: 'printed', text }),
);

report({ type: 'started' });
report(interpreter.run(code));
