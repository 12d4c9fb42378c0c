// Shows one of a figure's ready-drawn stops at a time.
export function startSliders() {
  for (const slider of document.querySelectorAll('figure .slider')) {
    const input = slider.querySelector('input');
    const stops = slider.closest('figure').querySelectorAll('.stop');
    const show = () => {
      stops.forEach((stop, index) => { stop.hidden = index !== input.valueAsNumber; });
      input.setAttribute('aria-valuetext', stops[input.valueAsNumber]?.dataset.value ?? '');
    };
    input.addEventListener('input', show);
    slider.hidden = false;
    show();
  }
}
