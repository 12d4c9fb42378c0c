import { add, times } from './vectors.js';

const NOWHERE = [0, 0, 0, -1];
const EVERYWHERE = [0, 0, 0, 1];

const unitAlong = axis => [0, 1, 2].map(each => Number(each === axis));

// The coefficients of a function that is positive on the side of a plane that is taken away.
export const planeEquation = ({ axis, side, at }) => [...times(side, unitAlong(axis)), -side * at];

export function cutUniforms(planes) {
  const [first = NOWHERE, second = EVERYWHERE] = planes.map(planeEquation);
  return { uFirstPlane: first, uSecondPlane: second };
}

// The rectangle of a plane that holds an instance's cut face, or null if the plane does not cut it.
export function cutFaceRectangle(instance, plane, planes, hatchPitch) {
  const [min, max] = [[...instance.box.min], [...instance.box.max]];
  if (instance.isWhole || plane.at <= min[plane.axis] || plane.at >= max[plane.axis]) return null;
  for (const { axis, side, at } of planes.filter(other => other !== plane)) {
    if (side > 0) min[axis] = Math.max(min[axis], at);
    else max[axis] = Math.min(max[axis], at);
    if (min[axis] >= max[axis]) return null;
  }

  min[plane.axis] = plane.at;
  const [first, second] = [(plane.axis + 1) % 3, (plane.axis + 2) % 3];
  const slope = instance.index % 2 ? 1 : -1;
  return {
    uCorner: min,
    uFirstSide: times(max[first] - min[first], unitAlong(first)),
    uSecondSide: times(max[second] - min[second], unitAlong(second)),
    uNormal: times(plane.side, unitAlong(plane.axis)),
    uHatch: [...times(1 / hatchPitch, add(unitAlong(first), times(slope, unitAlong(second)))), 1],
    ...cutUniforms([]),
  };
}
