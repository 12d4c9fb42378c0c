const ARROW_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOM_KEYS = { '+': 1.25, '=': 1.25, '-': 0.8 };
const PIXELS_PER_KEY = 24;
const LONGEST_TAP = 5;

// Turns mouse, touch and keys into drag, move, zoom, reset and tap. All are in CSS pixels, rightward and downward;
// places are counted from the element's middle.
export function followGestures(element, actions) {
  const pointers = new Map();
  let travelled = 0;

  const placeOf = event => {
    const box = element.getBoundingClientRect();
    return [event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2];
  };

  element.addEventListener('pointerdown', event => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    travelled = pointers.size > 1 || event.button !== 0 ? Infinity : 0;
  });

  element.addEventListener('pointermove', event => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = placeOf(event);
    const [right, down] = [to[0] - from[0], to[1] - from[1]];
    const other = [...pointers.values()].find(place => place !== from);
    pointers.set(event.pointerId, to);
    travelled += Math.hypot(right, down);
    if (other) {
      const apart = place => Math.max(1, Math.hypot(place[0] - other[0], place[1] - other[1]));
      actions.move(right / 2, down / 2);
      actions.zoom(apart(to) / apart(from), (to[0] + other[0]) / 2, (to[1] + other[1]) / 2);
    } else if (travelled > LONGEST_TAP) {
      (event.shiftKey || event.ctrlKey || event.buttons > 1 ? actions.move : actions.drag)(right, down);
    }
  });

  element.addEventListener('pointerup', event => {
    if (pointers.delete(event.pointerId) && travelled <= LONGEST_TAP) actions.tap?.(...placeOf(event));
  });
  element.addEventListener('pointercancel', event => pointers.delete(event.pointerId));
  element.addEventListener('contextmenu', event => event.preventDefault());

  element.addEventListener('wheel', event => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 30;
    actions.zoom(Math.exp(-pixels / 600), ...placeOf(event));
  }, { passive: false });

  element.addEventListener('keydown', event => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROW_KEYS[event.key];
    if (arrow) (event.shiftKey ? actions.move : actions.drag)(arrow[0] * PIXELS_PER_KEY, arrow[1] * PIXELS_PER_KEY);
    else if (ZOOM_KEYS[event.key]) actions.zoom(ZOOM_KEYS[event.key], 0, 0);
    else if (event.key === 'Home') actions.reset();
    else return;
    event.preventDefault();
  });
}
