import { startEnlarger } from './enlarger.js';
import { startSliders } from './sliders.js';
import { startViewer } from './viewer.js';

startSliders();
startEnlarger();
startViewer();

// Paper cannot be unfolded, so everything is printed open.
addEventListener('beforeprint', () => {
  const folded = document.querySelectorAll('details:not([open])');
  for (const details of folded) details.open = true;
  addEventListener('afterprint', () => folded.forEach(details => { details.open = false; }), { once: true });
});
