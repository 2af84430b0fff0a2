import type { SessionEvent } from '@signalbox/contracts';

/** The request for approval that holds a tool call or a workflow's gate, if there is one. */
export interface Hold {
  held?: SessionEvent<'approval.requested'>;
  /** The latest edit. */
  edited?: SessionEvent<'approval.edited'>;
  decided?: SessionEvent<'approval.decided'>;
}

export function updateHold(hold: Hold, event: SessionEvent): void {
  if (event.type === 'approval.requested') {
    hold.held = event;
    // A call that several groups must approve is held once for each.
    hold.decided = undefined;
  }
  if (event.type === 'approval.edited') hold.edited = event;
  if (event.type === 'approval.decided') hold.decided = event;
}

export function isWaiting({ held, decided }: Hold): boolean {
  return held !== undefined && decided === undefined;
}
