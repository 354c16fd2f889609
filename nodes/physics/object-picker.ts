import type { InputEvent } from '../../engine/input/input-event.ts';
import type { Vector2 } from '../../engine/math/vector2.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import { emit } from '../../engine/object/connections.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import type { QueryFilter } from '../../engine/physics/query-filter.ts';
import { cast_ray, type RayHit } from '../../engine/physics/ray-queries.ts';
import type { Camera3D } from '../3d/visual/camera-3d.ts';
import { STATE } from '../main/node-state.ts';
import type { Viewport } from '../main/viewport.ts';
import { type CollisionObject3D, node_of } from './collision-object-3d.ts';
import { existing_space } from './world-spaces.ts';

/** The pointer in one viewport. */
interface Pointer {
  readonly events: (InputEvent & { position: Vector2 })[];
  /** Where the mouse was last seen. */
  position: Vector2 | null;
  hovered: CollisionObject3D | null;
  /** The object on which a drag began, if it asked to keep it. */
  captor: CollisionObject3D | null;
}

const POINTER_EVENTS = ['InputEventMouse', 'InputEventScreenTouch', 'InputEventScreenDrag'];
const LEFT_BUTTON = 1;

const is_pickable: QueryFilter = (object) => object.layer !== 0 && is_exposed(node_of(object));

function is_exposed(node: CollisionObject3D | null): boolean {
  return node?.input_ray_pickable === true && node.is_visible_in_tree();
}

/** Hands unhandled pointer events to the bodies and areas under them, on the next physics tick. */
export class ObjectPicker {
  readonly #pointers = new Map<Viewport, Pointer>();

  /** The picking stage of input. */
  readonly take = (viewport: Viewport, event: InputEvent): void => {
    if (!viewport.physics_object_picking || viewport.use_xr || !POINTER_EVENTS.some((name) => event.is_class(name)))
      return;
    // A captured mouse points at nothing.
    if (globalThis.document?.pointerLockElement) return;
    const pointer = this.#pointers.get(viewport) ?? { events: [], position: null, hovered: null, captor: null };
    this.#pointers.set(viewport, pointer);
    pointer.events.push(event as Pointer['events'][number]);
  };

  /** Runs once per tick. */
  readonly tick = (): void => {
    if (this.#pointers.size > 0) this.#pointers.forEach(this.#serve);
  };

  readonly #serve = (pointer: Pointer, viewport: Viewport): void => {
    const camera = viewport[STATE].tree && viewport.physics_object_picking ? viewport.get_camera_3d() : null;
    if (!camera) {
      this.#pointers.delete(viewport);
      hover(pointer, null);
      return;
    }
    const events = pointer.events.splice(0);
    // Things also move under a mouse that stands still.
    if (events.length === 0 && pointer.position) hover(pointer, node_of(pick(camera, pointer.position)?.object));
    for (const event of events) if (camera[STATE].tree) deliver(pointer, camera, event);
  };
}

function pick(camera: Camera3D, position: Vector2): RayHit | null {
  const space = existing_space(camera.get_world_3d());
  const from = camera.project_ray_origin(position);
  return space && cast_ray(space, from, from.add(camera.project_ray_normal(position).mul(camera.far)), is_pickable);
}

function deliver(pointer: Pointer, camera: Camera3D, event: Pointer['events'][number]): void {
  const captor = pointer.captor?.[STATE].tree ? pointer.captor : null;
  const hit = captor ? null : pick(camera, event.position);
  const target = captor ?? node_of(hit?.object);
  if (event.is_class('InputEventMouseButton') && event.get('button_index') === LEFT_BUTTON) {
    pointer.captor = event.is_pressed() && target?.input_capture_on_drag ? target : null;
  }
  if (event.is_class('InputEventMouse')) {
    pointer.position = event.position;
    hover(pointer, target);
  }
  if (!target?.[ALIVE] || !target.can_process()) return;
  const details = [camera, event, hit?.position ?? Vector3.ZERO, hit?.normal ?? Vector3.ZERO, hit?.shape ?? 0] as const;
  run_callback(target, () => target._input_event(...details), '_input_event');
  emit(target, 'input_event', ...details);
}

function hover(pointer: Pointer, node: CollisionObject3D | null): void {
  const before = pointer.hovered;
  if (node === before) return;
  pointer.hovered = node;
  if (before?.[ALIVE]) {
    run_callback(before, before._mouse_exit, '_mouse_exit');
    emit(before, 'mouse_exited');
  }
  if (node?.[ALIVE]) {
    run_callback(node, node._mouse_enter, '_mouse_enter');
    emit(node, 'mouse_entered');
  }
}
