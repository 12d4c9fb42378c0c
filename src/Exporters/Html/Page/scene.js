import { add, boxAround, cornersOf, middleOf, times, turnedAboutAxis } from './vectors.js';

const FAILING_COLOUR = [222, 48, 40];
const paled = colour => colour.map(channel => 150 + 0.25 * channel);

// The assembly as the reader has arranged it: what is hidden, picked, turned, exploded and cut away.
export class Scene {
  hidden = new Set();
  failing = new Set();
  picked = -1;
  marksFailing = true;
  cut = 'quarter';
  plane = 0;
  turn = 0;
  explosion = 0;

  constructor({ parts, instances }) {
    this.parts = parts;
    this.instances = instances;
  }

  colourOf(part) {
    if (!this.marksFailing || this.failing.size === 0) return this.parts[part].colour;
    return this.failing.has(part) ? FAILING_COLOUR : paled(this.parts[part].colour);
  }

  // A quarter cut treats shafts, bolts and rollers as a drawing does: each is shown whole, or not at all.
  get shown() {
    const planes = this.planes;
    const isCutAway = box => planes.every(({ axis, side, at }) => side * (middleOf(box)[axis] - at) > (box.max[axis] - box.min[axis]) / 4);
    return this.#placed(this.turn)
      .map(instance => ({ ...instance, isWhole: this.cut === 'quarter' && this.parts[instance.part].isUncut }))
      .filter(({ part, box, isWhole }) => !this.hidden.has(part) && !(isWhole && isCutAway(box)));
  }

  // Of all parts, and not turned, so that the cutting plane stays where it is when one is hidden.
  get box() {
    return boxAround(this.#placed(0).flatMap(({ box }) => [box.min, box.max]));
  }

  // The cut takes away what lies on the given side of every one of these planes. The first is the one that moves.
  get planes() {
    if (this.cut === 'none') return [];
    const { min, max } = this.box;
    if (this.cut === 'across') return [{ axis: 2, side: 1, at: (min[2] + max[2] + this.plane * (max[2] - min[2])) / 2 }];
    const along = { axis: 0, side: -1, at: this.plane * Math.max(-min[0], max[0]) };
    return this.cut === 'along' ? [along] : [along, { axis: 1, side: 1, at: 0 }];
  }

  // Points that the view must hold. A round part fills only a cylinder, not the corners of its box.
  get outline() {
    const shown = this.#placed(0).filter(instance => !this.hidden.has(instance.part));
    return shown.flatMap(({ box }) => {
      const [radius, middle] = [box.max[0], middleOf(box)];
      const isRound = Math.hypot(middle[0], middle[1], box.max[1] - radius) < 0.02 * radius;
      if (!isRound) return cornersOf(box).map(corner => turnedAboutAxis(corner, this.turn));
      return Array.from({ length: 32 }, (_, i) => turnedAboutAxis([radius, 0, i & 1 ? box.max[2] : box.min[2]], (i >> 1) * Math.PI / 8));
    });
  }

  #placed(turn) {
    const turned = vector => turnedAboutAxis(vector, turn);
    return this.instances.map(({ part, axes, origin, min, max, shift }, index) => {
      const moved = point => turned(add(point, times(this.explosion, shift)));
      return { index, part, axes: axes.flatMap(turned), origin: moved(origin), box: boxAround(cornersOf({ min, max }).map(moved)) };
    });
  }
}
