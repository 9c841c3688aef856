import type { Terms } from "./freedoms";

/**
 * The movements of the panels' corners, vertical or along a strip, and the forces on them. Most are freedoms, and have
 * the same place here. Those at a floor, a fold or the base are sums of freedoms, and come after them.
 */
export class Corners {
  private readonly places = new Map<string, number>();
  /** A sum's place, one of its freedoms, and that freedom's factor. */
  private readonly terms: { place: number; freedom: number; factor: number }[] = [];
  moves = new Float64Array(0);
  forces = new Float64Array(0);

  constructor(private readonly freedoms: number) {}

  placeOf(sum: Terms): number {
    if (sum.length === 1 && sum[0][1] === 1) return sum[0][0];
    const key = sum.join();
    if (!this.places.has(key)) {
      const place = this.freedoms + this.places.size;
      this.places.set(key, place);
      for (const [freedom, factor] of sum) this.terms.push({ place, freedom, factor });
    }
    return this.places.get(key) as number;
  }

  /** Sets the moves, and clears the forces. */
  moveTo(displacements: Float64Array): void {
    const count = this.freedoms + this.places.size;
    if (this.moves.length < count)
      [this.moves, this.forces] = [new Float64Array(count), new Float64Array(count)];
    const { moves } = this;
    moves.fill(0, this.freedoms).set(displacements);
    for (const { place, freedom, factor } of this.terms) moves[place] += factor * displacements[freedom];
    this.forces.fill(0);
  }

  /** Writes the forces on the freedoms. */
  collect(into: Float64Array): void {
    const { forces } = this;
    into.set(forces.subarray(0, this.freedoms));
    for (const { place, freedom, factor } of this.terms) into[freedom] += factor * forces[place];
  }
}
