import { EventEmitter } from 'node:events';
import type { TxCtx } from '../context.ts';

/** A name on the bus, and the type of its messages. */
export interface Channel<Message> {
  readonly name: string;
  /** Never set. It only ties the type to the name. */
  readonly message?: Message;
}

/** Carries messages to the other servers. */
export interface Relay {
  send(channel: string, message: unknown): void;
}

/**
 * Hints between the parts of all servers. Delivery is not guaranteed, so whoever waits for a
 * message also looks at the database now and then.
 */
export class Bus {
  private readonly listeners = new EventEmitter().setMaxListeners(0);
  private relay: Relay | undefined;

  relayThrough(relay: Relay): void {
    this.relay = relay;
  }

  /** A message must be JSON of less than 7 kB. */
  publish<Message>(channel: Channel<Message>, message: Message): void {
    this.deliver(channel.name, message);
    this.relay?.send(channel.name, message);
  }

  publishAfterCommit<Message>(ctx: TxCtx, channel: Channel<Message>, message: Message): void {
    ctx.tx.afterCommit(() => {
      this.publish(channel, message);
    });
  }

  /** Hands a message to this server's subscribers alone. */
  deliver(channel: string, message: unknown): void {
    this.listeners.emit(channel, message);
  }

  subscribe<Message>(channel: Channel<Message>, listener: (message: Message) => void): Disposable {
    this.listeners.on(channel.name, listener);
    return { [Symbol.dispose]: () => this.listeners.off(channel.name, listener) };
  }
}
