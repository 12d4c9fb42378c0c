// The section, turn and explode controls, and the buttons of the standard views.
export function connectControls(root, scene, { redraw, fit, look }) {
  const [cut, plane, turn, explode] = ['cut', 'plane', 'turn', 'explode'].map(id => document.getElementById(id));
  const [planeReadout, turnReadout] = [plane, turn].map(input => root.querySelector(`output[for=${input.id}]`));
  const numbers = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 1, useGrouping: false, signDisplay: 'negative' });

  const read = () => {
    Object.assign(scene, { cut: cut.value, plane: plane.valueAsNumber, turn: turn.valueAsNumber * Math.PI / 180, explosion: explode.valueAsNumber });
    const [moved] = scene.planes;
    plane.disabled = !moved;
    planeReadout.value = moved ? `${'xyz'[moved.axis]} = ${numbers.format(moved.at)} ${planeReadout.dataset.unit}` : '';
    turnReadout.value = `${numbers.format(turn.valueAsNumber)}°`;
  };

  root.querySelector('.controls').addEventListener('input', ({ target }) => {
    if (target === cut) plane.value = 0;
    read();
    (target === explode ? fit : redraw)(target !== cut);
  });
  for (const button of root.querySelectorAll('[data-view]')) button.addEventListener('click', () => look(button.dataset.view));
  read();
}
