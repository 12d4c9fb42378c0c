import { Camera } from './camera.js';
import { connectControls } from './controls.js';
import { followGestures } from './gestures.js';
import { connectPartList } from './part-list.js';
import { Renderer } from './renderer.js';
import { Scene } from './scene.js';

// The picture is kept after it is shown, so that it prints.
const CONTEXT = { antialias: false, depth: false, preserveDrawingBuffer: true };
const REST_MILLISECONDS = 250;

// Starts the 3D view. Without WebGL 2 it stays hidden, and the notice in its place stays.
export function startViewer() {
  const root = document.getElementById('viewer');
  const canvas = root?.querySelector('canvas');
  const gl = canvas?.getContext('webgl2', CONTEXT);
  if (!gl) return;

  const scene = new Scene(JSON.parse(document.getElementById('scene').textContent));
  const camera = new Camera();
  const isSlow = rendersInSoftware(gl);
  let renderer = new Renderer(gl, scene.parts);
  let frame = 0, rest = 0, isFitted = true;

  const draw = isDraft => {
    if (gl.isContextLost() || canvas.clientWidth === 0) return;
    renderer.draw(scene, camera, isDraft);
    canvas.ariaBusy = isDraft;
    if (isDraft) rest = setTimeout(draw, REST_MILLISECONDS, false);
  };
  const redraw = (isMoving = false) => {
    cancelAnimationFrame(frame);
    clearTimeout(rest);
    canvas.ariaBusy = true;
    frame = requestAnimationFrame(() => draw(isMoving && isSlow));
  };
  const fit = (isMoving = false) => {
    const outline = scene.outline;
    if (outline.length > 0 && canvas.clientWidth > 0) camera.fit(outline, canvas.clientWidth, canvas.clientHeight);
    isFitted = true;
    redraw(isMoving);
  };
  const look = view => {
    camera.look(view);
    fit();
  };
  const moving = action => (...amounts) => {
    camera[action](...amounts);
    isFitted = false;
    redraw(true);
  };

  root.hidden = false;
  document.getElementById('no-viewer').hidden = true;
  const pick = connectPartList(root, scene, { redraw, fit });
  connectControls(root, scene, { redraw, fit, look });
  followGestures(canvas, {
    drag: moving('orbit'),
    move: moving('move'),
    zoom: moving('zoom'),
    reset: () => look('oblique'),
    tap: (right, down) => pick(renderer.partAt(right, down)),
  });

  new ResizeObserver(() => (isFitted ? fit() : redraw())).observe(canvas);
  canvas.addEventListener('webglcontextlost', event => event.preventDefault());
  canvas.addEventListener('webglcontextrestored', () => {
    renderer = new Renderer(gl, scene.parts);
    redraw();
  });
  fit();
}

// As over a remote desktop. Such a machine gets drafts while the view moves.
function rendersInSoftware(gl) {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe|software|basic render/i.test(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
}
