export interface Finding {
  topic: string;
  /** FAIL: Signalbox cannot start or work. WARN: it works, but worse than it could. */
  level: 'OK' | 'WARN' | 'FAIL';
  text: string;
  /** What to do. Everything but OK has it. */
  advice?: string;
}

export function ok(topic: string, text: string): Finding {
  return { topic, level: 'OK', text };
}

export function warn(topic: string, text: string, advice: string): Finding {
  return { topic, level: 'WARN', text, advice };
}

export function fail(topic: string, text: string, advice: string): Finding {
  return { topic, level: 'FAIL', text, advice };
}
