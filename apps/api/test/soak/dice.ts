import { createHash } from 'node:crypto';

/** Seeded choices. Each name has a sequence of its own, so the order of other draws changes nothing. */
export class Dice {
  private readonly name: string;
  private draws = 0;

  constructor(name: string | number) {
    this.name = String(name);
  }

  for(name: string): Dice {
    return new Dice(`${this.name}/${name}`);
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    const drawn = createHash('sha256')
      .update(`${this.name}#${this.draws++}`)
      .digest();
    return least + (drawn.readUInt32BE() % (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]!;
  }
}
