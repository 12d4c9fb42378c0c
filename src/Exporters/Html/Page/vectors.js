// Vectors are arrays of three numbers, and a box is { min, max }.
export const add = (a, b) => a.map((value, axis) => value + b[axis]);
export const times = (factor, a) => a.map(value => factor * value);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const middleOf = box => times(0.5, add(box.min, box.max));

export function turnedAboutAxis([x, y, z], angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos - y * sin, x * sin + y * cos, z];
}

export function cornersOf(box) {
  return [0, 1, 2, 3, 4, 5, 6, 7].map(corner => [0, 1, 2].map(axis => (corner >> axis & 1 ? box.max : box.min)[axis]));
}

export function boxAround(points) {
  const extreme = pick => [0, 1, 2].map(axis => points.reduce((most, point) => pick(most, point[axis]), points[0][axis]));
  return { min: extreme(Math.min), max: extreme(Math.max) };
}
