import type { EventData, SessionEvent, SessionEventType } from '@signalbox/contracts';

/** When it happens in milliseconds, its type, and the part of its data that a test cares about. */
export type Sketch = {
  [Type in SessionEventType]: [at: number, type: Type, data?: Partial<EventData<Type>>];
}[SessionEventType];

/** Events for tests, numbered from 1. */
export function sampleEvents(...sketches: Sketch[]): SessionEvent[] {
  return sketches.map(
    ([at, type, data = {}], index) =>
      ({
        seq: index + 1,
        type,
        at: new Date(at).toISOString(),
        actor: { type: 'USER', id: 'reviewer', name: 'Support lead' },
        data,
        prevHash: '',
        hash: '',
      }) as SessionEvent,
  );
}
