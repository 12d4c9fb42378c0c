import { add, dot, times } from './vectors.js';

// Yaw and pitch. From the side, the coupling's axis Z runs to the right and Y is up, as on the sheets.
const VIEWS = { oblique: [0.66, 0.42], side: [0, 0], end: [Math.PI / 2, 0] };
const RADIANS_PER_PIXEL = 0.008;

// A parallel projection, as in a drawing, which orbits a target.
export class Camera {
  target = [0, 0, 0];
  millimetresPerPixel = 1;
  #fitted = 1;

  constructor() {
    this.look('oblique');
  }

  look(view) {
    [this.yaw, this.pitch] = VIEWS[view];
  }

  // The directions of the screen's right, the screen's top and the viewer.
  get axes() {
    const [sin, cos, rise, level] = [Math.sin(this.yaw), Math.cos(this.yaw), Math.sin(this.pitch), Math.cos(this.pitch)];
    return [[sin, 0, cos], [cos * rise, level, -sin * rise], [-cos * level, rise, sin * level]];
  }

  orbit(right, down) {
    this.yaw -= right * RADIANS_PER_PIXEL;
    this.pitch = Math.min(Math.max(this.pitch + down * RADIANS_PER_PIXEL, -Math.PI / 2), Math.PI / 2);
  }

  move(right, down) {
    const [across, up] = this.axes;
    this.target = add(this.target, times(this.millimetresPerPixel, add(times(-right, across), times(down, up))));
  }

  // What is under the given pixel stays there.
  zoom(factor, right, down) {
    this.move(-right, -down);
    this.millimetresPerPixel = Math.min(Math.max(this.millimetresPerPixel / factor, this.#fitted / 400), this.#fitted * 5);
    this.move(right, down);
  }

  fit(points, width, height) {
    const spans = this.axes.map(axis => {
      const along = points.map(point => dot(point, axis));
      return [along.reduce((a, b) => Math.min(a, b)), along.reduce((a, b) => Math.max(a, b))];
    });
    this.target = this.axes.map((axis, i) => times((spans[i][0] + spans[i][1]) / 2, axis)).reduce(add);
    this.millimetresPerPixel = this.#fitted = 1.12 * Math.max((spans[0][1] - spans[0][0]) / width, (spans[1][1] - spans[1][0]) / height);
  }
}
