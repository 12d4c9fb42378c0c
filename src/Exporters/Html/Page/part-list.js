// The list of parts beside the view: hiding, picking, and the checks' "show in the model" buttons.
// Gives the function that picks a part by its index, or none for -1.
export function connectPartList(root, scene, { redraw, fit }) {
  const rows = [...root.querySelectorAll('[data-part]')];
  const card = document.getElementById('picked');
  const onClick = (id, action) => document.getElementById(id).addEventListener('click', action);

  const update = () => {
    if (scene.hidden.has(scene.picked)) scene.picked = -1;
    rows.forEach((row, part) => {
      row.querySelector('input').checked = !scene.hidden.has(part);
      row.querySelector('button').ariaPressed = part === scene.picked;
    });
    card.hidden = scene.picked < 0;
    card.querySelector('p').textContent = rows[scene.picked]?.dataset.about ?? '';
    redraw();
  };
  const pick = part => {
    scene.picked = part;
    scene.hidden.delete(part);
    update();
  };
  const hide = (part, isHidden) => {
    if (isHidden) scene.hidden.add(part);
    else scene.hidden.delete(part);
    update();
  };
  const showOnly = isWanted => {
    scene.hidden = new Set([...rows.keys()].filter(part => !isWanted(part)));
    scene.picked = -1;
    update();
    fit();
  };

  rows.forEach((row, part) => {
    if (row.classList.contains('fail')) scene.failing.add(part);
    row.querySelector('input').addEventListener('change', ({ target }) => hide(part, !target.checked));
    row.querySelector('button').addEventListener('click', () => pick(part === scene.picked ? -1 : part));
  });
  onClick('hide', () => hide(scene.picked, true));
  onClick('alone', () => showOnly(part => part === scene.picked));
  onClick('show-all', () => showOnly(() => true));
  document.getElementById('mark')?.addEventListener('change', ({ target }) => {
    scene.marksFailing = target.checked;
    redraw();
  });
  root.querySelector('canvas').addEventListener('keydown', ({ code }) => {
    if (code === 'KeyH' && scene.picked >= 0) hide(scene.picked, true);
    if (code === 'Escape') pick(-1);
  });

  for (const button of document.querySelectorAll('[data-show]')) {
    button.addEventListener('click', () => {
      showOnly(part => button.dataset.show.split(' ').includes(rows[part].dataset.part));
      root.closest('section').scrollIntoView();
    });
    button.hidden = false;
  }
  return pick;
}
