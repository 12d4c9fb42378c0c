import { cutFaceRectangle, cutUniforms, planeEquation } from './cut-faces.js';
import { unpackMesh } from './meshes.js';
import { COUNT_FRAGMENT, CUT_FACE_VERTEX, FINISH_FRAGMENT, PART_VERTEX, SCREEN_VERTEX, SURFACE_FRAGMENT } from './shaders.js';
import { dot, middleOf, times } from './vectors.js';
import { makeMesh, makeProgram, makeTarget } from './webgl.js';

const HATCH_PIXELS = 9;
const SHADOW_PIXELS = 16;

// Draws a scene off screen, then finishes it on the canvas with edges and shadows.
export class Renderer {
  #gl; #meshes; #surface; #count; #cutFace; #finish; #target;

  constructor(gl, parts) {
    this.#gl = gl;
    this.#meshes = parts.map(part => makeMesh(gl, unpackMesh(part.mesh, part.step)));
    this.#surface = makeProgram(gl, PART_VERTEX, SURFACE_FRAGMENT);
    this.#count = makeProgram(gl, PART_VERTEX, COUNT_FRAGMENT);
    this.#cutFace = makeProgram(gl, CUT_FACE_VERTEX, SURFACE_FRAGMENT);
    this.#finish = makeProgram(gl, SCREEN_VERTEX, FINISH_FRAGMENT);
  }

  // A draft has one pixel for each CSS pixel and no shadows. Otherwise there are four, and the browser's scaling smooths the edges.
  draw(scene, camera, isDraft) {
    const gl = this.#gl;
    const { clientWidth, clientHeight } = gl.canvas;
    const density = isDraft ? 1 : 2;
    this.#begin(density * clientWidth, density * clientHeight);

    const { axes, target, millimetresPerPixel } = camera;
    const box = scene.box;
    const depth = 1.5 * Math.hypot(...box.max.map((most, axis) => most - box.min[axis]));
    const view = {
      uView: axes.flat(),
      uOffset: [dot(target, axes[0]), dot(target, axes[1]), dot(middleOf(box), axes[2])],
      uScale: [2 / (clientWidth * millimetresPerPixel), 2 / (clientHeight * millimetresPerPixel), -1 / depth],
    };
    for (const program of [this.#surface, this.#count, this.#cutFace]) program(view);

    // A plane exactly on a flat face would leave it to rounding whether that face is cut away.
    const planes = scene.planes.map(plane => ({ ...plane, at: plane.at - plane.side * 2e-5 * depth }));
    const instances = scene.shown;
    this.#drawSurfaces(scene, instances, planes);
    for (const plane of planes.filter(({ axis, side }) => side * axes[2][axis] > 0)) {
      for (const instance of instances) {
        const rectangle = cutFaceRectangle(instance, plane, planes, HATCH_PIXELS * millimetresPerPixel);
        if (rectangle) this.#drawCutFace(instance, plane, { ...Renderer.#look(scene, instance, true), ...rectangle });
      }
    }

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.#finish({ uColours: 0, uNormals: 1, uDepths: 2, uDepthInPixels: 2 * depth * density / millimetresPerPixel, uShadowReach: isDraft ? 0 : SHADOW_PIXELS * density });
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  // The part last drawn at a place in CSS pixels from the middle of the canvas, or -1.
  partAt(right, down) {
    const gl = this.#gl;
    const { framebuffer, width, height } = this.#target;
    const pixel = new Uint8Array(4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.readPixels(width * (0.5 + right / gl.canvas.clientWidth), height * (0.5 - down / gl.canvas.clientHeight), 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return pixel[3] - 1;
  }

  static #look(scene, { part, index }, isCutFace) {
    return {
      uColour: times(1 / 255, scene.colourOf(part)),
      uGloss: scene.parts[part].isMetal ? 1 : 0.3,
      uPicked: Number(part === scene.picked),
      uIdentity: [(part + 1) / 255, (2 * (index % 127) + (isCutFace ? 2 : 1)) / 255],
    };
  }

  #begin(width, height) {
    const gl = this.#gl;
    if (this.#target?.width !== width || this.#target.height !== height) {
      Object.assign(gl.canvas, { width, height });
      this.#target?.release();
      this.#target = makeTarget(gl, width, height);
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#target.framebuffer);
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  }

  #drawSurfaces(scene, instances, planes) {
    const gl = this.#gl;
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.CULL_FACE);
    for (const instance of instances) {
      this.#surface({ ...Renderer.#look(scene, instance, false), ...cutUniforms(instance.isWhole ? [] : planes), uAxes: instance.axes, uOrigin: instance.origin });
      this.#meshes[instance.part]();
    }
    gl.disable(gl.CULL_FACE);
  }

  // A point of the plane is inside a closed mesh if an odd number of its surfaces lie behind that point.
  #drawCutFace(instance, plane, uniforms) {
    const gl = this.#gl;
    gl.enable(gl.STENCIL_TEST);
    gl.clear(gl.STENCIL_BUFFER_BIT);
    gl.disable(gl.DEPTH_TEST);
    gl.colorMask(false, false, false, false);
    gl.stencilFunc(gl.ALWAYS, 0, 1);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.INVERT);
    this.#count({ uAxes: instance.axes, uOrigin: instance.origin, uFirstPlane: planeEquation(plane) });
    this.#meshes[instance.part]();

    gl.enable(gl.DEPTH_TEST);
    gl.colorMask(true, true, true, true);
    gl.stencilFunc(gl.EQUAL, 1, 1);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
    this.#cutFace(uniforms);
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.disable(gl.STENCIL_TEST);
  }
}
