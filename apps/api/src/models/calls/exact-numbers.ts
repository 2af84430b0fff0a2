import { randomUUID } from 'node:crypto';
import { isExactNumber } from '@signalbox/contracts';
import { mapJson, readJson } from '../../platform/index.ts';

/**
 * Carries long numbers through a provider package that would round them: they enter it as marked
 * strings, and turn back into numbers in the arguments that it hands over.
 */
export class NumberDisguise {
  private readonly mark = randomUUID();

  /** Rewrites a stream of server-sent events. */
  async *apply(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const decoder = new TextDecoder();
    let unfinished = '';
    for await (const chunk of body) {
      const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      yield Buffer.from(lines.map((line) => `${this.disguise(line)}\n`).join(''));
    }
    yield Buffer.from(this.disguise(unfinished));
  }

  remove(json: string): string {
    return json.replaceAll(new RegExp(`"${this.mark}([^"]+)"`, 'g'), '$1');
  }

  private disguise(line: string): string {
    if (!line.startsWith('data:') || !line.includes('"functionCall"')) return line;
    const event = readJson(line.slice('data:'.length));
    if (!event.ok) return line;

    const disguised = mapJson(event.value, {
      value: (scalar) => (isExactNumber(scalar) ? this.mark + scalar.rawJSON : scalar),
    });
    return `data: ${JSON.stringify(disguised)}`;
  }
}
