import { describe, expect, it } from 'vitest';
import { isDatabaseUnavailable } from '../database/faults.ts';
import { ConnectionTurns } from './connection-turns.ts';

const FOREVER = new Promise<never>(() => {});

function flood(turns: ConnectionTurns, lane: string): void {
  for (let count = 0; count < 100; count++) void turns.take(lane, () => FOREVER);
}

describe('turns at the connections', () => {
  it('go round the lanes, and keep the order within each', async () => {
    const turns = new ConnectionTurns(1);
    const served: string[] = [];
    const arrivals = ['a1', 'a2', 'a3', 'a4', 'b1', 'b2', 'c1'];

    await Promise.all(arrivals.map((name) => turns.take(name[0]!, async () => served.push(name))));

    expect(served).toEqual(['a1', 'a2', 'b1', 'c1', 'a3', 'b2', 'a4']);
  });

  it('leave a connection free although two lanes are stuck', async () => {
    const turns = new ConnectionTurns(16);
    flood(turns, 'first');
    expect(turns.inUse).toBe(12);
    flood(turns, 'second');
    expect(turns).toMatchObject({ inUse: 15, waiting: 185 });

    expect(await turns.take('third', async () => 'served')).toBe('served');
  });

  it('pass on the connection of work that fails', async () => {
    const turns = new ConnectionTurns(1);
    const failing = turns.take('a', () => Promise.reject(new Error('Refused')));
    const next = turns.take('a', async () => 'served');

    await expect(failing).rejects.toThrow('Refused');
    expect(await next).toBe('served');
    expect(turns.inUse).toBe(0);
  });

  it('end a wait that is too long as the database being unavailable', async () => {
    const turns = new ConnectionTurns(1, 1);
    void turns.take('a', () => FOREVER);

    await expect(turns.take('b', async () => 'served')).rejects.toSatisfy(isDatabaseUnavailable);
    expect(turns).toMatchObject({ inUse: 1, waiting: 0 });
  });
});
