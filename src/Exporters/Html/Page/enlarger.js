import { followGestures } from './gestures.js';

// Opens a copy of a sheet or a figure over the whole window, to be moved and magnified.
export function startEnlarger() {
  const dialog = document.getElementById('enlarged');
  const pane = dialog.querySelector('.pane');
  let picture, whole, centre, magnification;

  const unitsPerPixel = () => Math.max(whole.width / pane.clientWidth, whole.height / pane.clientHeight) * 1.03 / magnification;
  const show = () => {
    const [width, height] = [pane.clientWidth * unitsPerPixel(), pane.clientHeight * unitsPerPixel()];
    picture.setAttribute('viewBox', [centre[0] - width / 2, centre[1] - height / 2, width, height].join(' '));
  };
  const move = (right, down) => {
    const within = (value, from, length) => Math.min(Math.max(value, from), from + length);
    centre = [within(centre[0] - right * unitsPerPixel(), whole.x, whole.width), within(centre[1] - down * unitsPerPixel(), whole.y, whole.height)];
    show();
  };
  const zoom = (factor, right, down) => {
    const before = magnification;
    magnification = Math.min(Math.max(magnification * factor, 1), 60);
    move(right * (1 - magnification / before), down * (1 - magnification / before));
  };
  const reset = () => {
    centre = [whole.x + whole.width / 2, whole.y + whole.height / 2];
    magnification = 1;
    show();
  };
  const open = figure => {
    const original = figure.querySelector(':scope > .picture > svg, .stop:not([hidden]) .picture > svg');
    whole = original.viewBox.baseVal;
    picture = original.cloneNode(true);
    pane.replaceChildren(picture);
    dialog.querySelector('strong').textContent = figure.querySelector('strong').textContent;
    dialog.showModal();
    pane.focus();
    reset();
  };

  followGestures(pane, { drag: move, move, zoom, reset });
  for (const button of dialog.querySelectorAll('[data-zoom]')) button.addEventListener('click', () => zoom(Number(button.dataset.zoom), 0, 0));
  dialog.querySelector('.whole').addEventListener('click', reset);
  dialog.querySelector('.close').addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => pane.replaceChildren());
  addEventListener('resize', () => dialog.open && show());
  for (const button of document.querySelectorAll('.enlarge')) {
    const figure = button.closest('figure');
    figure.addEventListener('click', event => event.target.closest('.enlarge, .picture') && open(figure));
    button.hidden = false;
  }
}
