/** How an earlier folder reaches a later one: it declares a slot, which the other fills at start-up. */
export class Slot<Filling> {
  private filling: Filling | undefined;

  constructor(private readonly name: string) {}

  fill(filling: Filling): void {
    if (this.filling !== undefined) throw new Error(`The ${this.name} is already set.`);
    this.filling = filling;
  }

  get(): Filling {
    if (this.filling === undefined) throw new Error(`No ${this.name} has been set.`);
    return this.filling;
  }
}
