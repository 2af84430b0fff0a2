import { Injectable } from '@nestjs/common';
import { Slot } from './slot.ts';

/** Makes links into the web app. The server gives it its base once it is listening. */
@Injectable()
export class Links {
  readonly base = new Slot<string>('base of links');

  to(path: string): string {
    return this.base.get() + path;
  }
}
