// The camera over the tree: how it answers a new scene, and the moves a user can ask for.
import { create } from 'zustand';
import { generatorsAt, indexOf, type Point, positionOf, type Scene } from '../layout/scene.ts';
import * as cameras from '../viewport/camera.ts';
import { type Camera, LABEL_SCALE, pin, type Size, scaleOf, scalesAt, toScene, toScreen } from '../viewport/camera.ts';
import { familyRect, nodeRect, startingCamera } from '../viewport/framing.ts';
import { type Glide, glideBetween } from '../viewport/glide.ts';
import { nearestNode } from '../viewport/visible.ts';
import { type Motion, useExplorer } from './explorer.ts';

export interface Stage {
  /** The scene that the camera belongs to. They change together, so no frame mixes an old one with a new one. */
  readonly scene?: Scene;
  readonly camera: Camera;
  readonly size: Size;
  /** While nodes move to their new places: where they come from, and how far they have got, from 0 to 1. */
  readonly glide?: { readonly from: Glide; readonly t: number };
}

export const useStage = create<Stage>(() => ({ camera: { x: 0, y: 0, kx: 1, ky: 1 }, size: { width: 0, height: 0 } }));

const GLIDE_MS = 240;
let frame = 0;
/** The shot that the stage shows. One that arrives while the tree is hidden waits until it has a size. */
let staged: unknown;

function jump(camera: Camera): void {
  cancelAnimationFrame(frame);
  useStage.setState({ camera, glide: undefined });
}

function travel(to: Camera, from?: Glide): void {
  const { camera: start, size } = useStage.getState();
  const near = start.kx === to.kx && start.ky === to.ky && Math.hypot(to.x - start.x, to.y - start.y) < size.width;
  const still = !from && start.x === to.x && start.y === to.y;
  if (!near || still || matchMedia('(prefers-reduced-motion: reduce)').matches) {
    jump(to);
    return;
  }
  cancelAnimationFrame(frame);
  const began = performance.now();
  const step = (elapsed: number): void => {
    if (elapsed >= GLIDE_MS) {
      jump(to);
      return;
    }
    const t = 1 - (1 - elapsed / GLIDE_MS) ** 3;
    const camera = { ...to, x: start.x + (to.x - start.x) * t, y: start.y + (to.y - start.y) * t };
    useStage.setState({ camera, glide: from && { from, t } });
    frame = requestAnimationFrame(() => step(performance.now() - began));
  };
  step(0);
}

/** A node of both scenes that should not move: the one toggled, or else the one nearest the middle, or an ancestor. */
function anchorOf(before: Stage, scene: Scene, motion: Motion): { was: number; is: number } | undefined {
  if (!before.scene) return undefined;
  const middle = cameras.centreOf(cameras.stageOf(before.size));
  let was =
    motion.kind === 'toggle'
      ? indexOf(before.scene, motion.node)
      : nearestNode(before.scene, before.camera, middle, before.size.width);
  for (let tries = 0; was >= 0 && tries < 100; tries++, was = before.scene.parents[was]) {
    const is = indexOf(scene, generatorsAt(before.scene, was));
    if (is >= 0) return { was, is };
  }
  return undefined;
}

function stage(scene: Scene, motion: Motion): void {
  const before = useStage.getState();
  const { size, camera } = before;
  // A tree that was whole on the screen is framed afresh when a bound changes it.
  const reframe = motion.kind === 'stay' && before.scene && cameras.showsAll(camera, size, before.scene.extent);
  const holds = (motion.kind === 'toggle' || motion.kind === 'stay') && !reframe;
  const anchor = holds && before.scene?.direction === scene.direction ? anchorOf(before, scene, motion) : undefined;
  cancelAnimationFrame(frame);
  if (!anchor || !before.scene) {
    const fits = motion.kind === 'fit' || (reframe && scaleOf(camera) < LABEL_SCALE);
    const centre = motion.kind === 'centre' ? indexOf(scene, motion.node) : -1;
    const next =
      scene.count === 0 ? camera : fits ? cameras.fit(scene.extent, size) : startingCamera(scene, size, centre);
    useStage.setState({ scene, camera: next, glide: undefined });
    return;
  }
  const far = scaleOf(camera) < LABEL_SCALE;
  const scales = far ? scalesAt(scaleOf(camera), scene.extent, size) : camera;
  const held = pin(scales, positionOf(scene, anchor.is), toScreen(camera, positionOf(before.scene, anchor.was)));
  const from = far ? undefined : glideBetween({ scene: before.scene, camera }, { scene, camera: held }, size);
  useStage.setState({ scene, camera: held, glide: from && { from, t: 0 } });
  const opened = motion.kind === 'toggle' && scene.firstChildren[anchor.is] >= 0;
  travel(opened ? cameras.panToShow(held, size, familyRect(scene, anchor.is), nodeRect(scene, anchor.is)) : held, from);
}

function catchUp(): void {
  const { shot } = useExplorer.getState();
  if (shot === staged) return;
  if (!shot) useStage.setState({ scene: undefined, glide: undefined });
  else if (useStage.getState().size.width > 0) stage(shot.scene, shot.motion);
  else return;
  staged = shot;
}

useExplorer.subscribe(catchUp);

export function resize(size: Size): void {
  const { camera, size: old, scene } = useStage.getState();
  useStage.setState({ size });
  if (scene && scene.count > 0 && old.width > 0 && size.width > 0) {
    const whole = cameras.showsAll(camera, old, scene.extent);
    const centred = { ...camera, x: camera.x + (size.width - old.width) / 2 };
    if (!whole || cameras.showsAll(centred, size, scene.extent)) jump(centred);
    else jump(scaleOf(camera) < LABEL_SCALE ? cameras.fit(scene.extent, size) : startingCamera(scene, size, -1));
  }
  catchUp();
}

/** Zooms by `factor` while carrying the point under `from` to `to`; both are on the screen. */
export function move(from: Point, to: Point, factor: number): void {
  const { scene, camera, size } = useStage.getState();
  if (!scene?.count) return;
  jump(pin(factor === 1 ? camera : scalesAt(scaleOf(camera) * factor, scene.extent, size), toScene(camera, from), to));
}

export function zoomBy(factor: number): void {
  const { scene, camera, size } = useStage.getState();
  const selected = scene ? indexOf(scene, useExplorer.getState().view?.node) : -1;
  const middle = cameras.centreOf(cameras.stageOf(size));
  const at = scene && selected >= 0 ? toScreen(camera, positionOf(scene, selected)) : middle;
  const focus = at.x > 0 && at.x < size.width && at.y > 0 && at.y < size.height ? at : middle;
  move(focus, focus, factor);
}

export function fitAll(): void {
  const { scene, size } = useStage.getState();
  if (scene?.count) jump(cameras.fit(scene.extent, size));
}

export function centreOn(point: Point): void {
  const { camera, size } = useStage.getState();
  jump(pin(camera, point, { x: size.width / 2, y: size.height / 2 }));
}

export function bringIntoView(index: number): void {
  const { scene, camera, size } = useStage.getState();
  if (!scene) return;
  const to = cameras.panToShow(camera, size, nodeRect(scene, index));
  if (to.x !== camera.x || to.y !== camera.y) travel(to);
}

export function zoomTo(index: number): void {
  const { scene, size } = useStage.getState();
  if (scene) jump(pin({ kx: 1, ky: 1 }, positionOf(scene, index), cameras.centreOf(cameras.stageOf(size))));
}
