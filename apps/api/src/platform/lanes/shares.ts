/** So a lane alone gets three quarters, and each further one three quarters of what is left. */
const HELD_PER_FREE = 3;

/** Counts who holds a number of places, and keeps any one lane from holding them all. */
export class Shares {
  private readonly heldBy = new Map<string, number>();
  private held = 0;

  constructor(private readonly size: number) {}

  get free(): number {
    return this.size - this.held;
  }

  /** How many can be given out at once, not knowing to which lanes. */
  get safeBatch(): number {
    return this.heldBy.size === 0 ? this.free : Math.ceil(this.free / (HELD_PER_FREE + 1));
  }

  /** Work without a lane may have any free place. */
  hasRoomFor(lane: string | undefined): boolean {
    const held = lane === undefined ? 0 : (this.heldBy.get(lane) ?? 0);
    return held < HELD_PER_FREE * this.free;
  }

  fullLanes(): string[] {
    return [...this.heldBy.keys()].filter((lane) => !this.hasRoomFor(lane));
  }

  take(lane: string | undefined): void {
    this.count(lane, 1);
  }

  release(lane: string | undefined): void {
    this.count(lane, -1);
  }

  private count(lane: string | undefined, change: number): void {
    this.held += change;
    if (lane === undefined) return;
    const held = (this.heldBy.get(lane) ?? 0) + change;
    if (held === 0) this.heldBy.delete(lane);
    else this.heldBy.set(lane, held);
  }
}
