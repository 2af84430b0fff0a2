/**
 * Runs inside the sandbox before the code. It is a function that takes `write`, sets up `console`,
 * and gives the functions that turn a value into text. The code can subvert these, so the thread
 * takes nothing from them but bounded strings.
 */
export const PRELUDE = String.raw`(write) => {
  const { stringify } = JSON;

  function plain(_key, value) {
    if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value === 'function') return '[Function]';
    if (value instanceof Error || value instanceof RegExp) return String(value);
    if (value instanceof Map || value instanceof Set) return [...value];
    if (ArrayBuffer.isView(value)) return Array.from(value);
    return value;
  }

  // A string leaves the engine only up to its first NUL.
  const whole = (text) => String(text).replaceAll('\0', '\uFFFD');
  const toJson = (value) => stringify(value, plain) ?? 'null';

  function toText(value) {
    const simple = plain('', value);
    if (typeof simple !== 'object') return String(simple);
    try {
      return toJson(value);
    } catch {
      return Object.prototype.toString.call(value);
    }
  }

  const log = (...values) => write(whole(values.map(toText).join(' ')) + '\n');
  globalThis.console = { log, info: log, warn: log, error: log, debug: log, table: log, dir: log };

  const stackOf = (thrown) => (thrown instanceof Error ? String(thrown.stack) : '');
  return { toJson, toText, stackOf };
}`;
