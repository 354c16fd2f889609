import { push_error } from '../../../engine/log.ts';
import type { Plane } from '../../../engine/math/plane.ts';
import { Projection } from '../../../engine/math/projection.ts';
import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { Vector4 } from '../../../engine/math/vector4.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import type { Members } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import { CameraData, ENVIRONMENT_DATA } from '../../../renderer/index.ts';
import { require_tree } from '../../main/node-lookup.ts';
import { ENTER_WORLD, EXIT_WORLD } from '../../main/node-notifications.ts';
import { STATE } from '../../main/node-state.ts';
import { CURRENT_CAMERA, VIEWPORT_DATA, type Viewport } from '../../main/viewport.ts';
import { Node3D } from '../node-3d.ts';
import { orthonormalize_rows, SPATIAL, update_world } from '../transform-store.ts';
import { read_transform } from '../transform-values.ts';
import { CAMERA_MEMBERS } from './camera-members.ts';
import { layer_bit, with_layer } from './layer-bits.ts';

/** `camera[CAMERA_DATA]`: what the renderer reads. */
export const CAMERA_DATA: unique symbol = Symbol('camera_data');

const MODES = ['perspective', 'orthogonal', 'frustum'] as const;

/** The cameras of each viewport, in the order that they entered. */
const cameras = /* @__PURE__ */ new WeakMap<Viewport, Camera3D[]>();

export interface Camera3D extends Members<typeof CAMERA_MEMBERS> {}

/** The point of view of the nearest viewport above it. It looks along its -Z axis. */
export class Camera3D extends Node3D {
  static {
    bind_class(Camera3D, 'Camera3D', CAMERA_MEMBERS);
  }

  /** Far things look smaller. */
  static readonly PROJECTION_PERSPECTIVE = 0;
  /** Things look the same size at any distance. */
  static readonly PROJECTION_ORTHOGONAL = 1;
  /** A perspective that may be off centre. */
  static readonly PROJECTION_FRUSTUM = 2;
  /** A taller viewport shows more. */
  static readonly KEEP_WIDTH = 0;
  /** A wider viewport shows more. */
  static readonly KEEP_HEIGHT = 1;
  /** The camera's speed does not change pitch. */
  static readonly DOPPLER_TRACKING_DISABLED = 0;
  /** Unsupported. */
  static readonly DOPPLER_TRACKING_IDLE_STEP = 1;
  /** Unsupported. */
  static readonly DOPPLER_TRACKING_PHYSICS_STEP = 2;

  readonly [CAMERA_DATA]: CameraData = new CameraData(() => this.#place());
  /** Whether it asks to be current on entering a viewport. */
  #wanted = false;
  #viewport: Viewport | null = null;

  get current(): boolean {
    return this.#viewport ? this.#viewport[CURRENT_CAMERA] === this : this.#wanted;
  }

  set current(current: boolean) {
    if (current) this.make_current();
    else this.clear_current();
  }

  /** Has its viewport drawn from it, now or when it enters the tree. */
  make_current(): void {
    this.#wanted = true;
    if (this.#viewport) show_through(this.#viewport, this);
  }

  /** Stops being current. With `enable_next`, another of the viewport's cameras takes over. */
  clear_current(enable_next: boolean = true): void {
    const viewport = this.#viewport;
    this.#wanted = false;
    if (!viewport || viewport[CURRENT_CAMERA] !== this) return;
    show_through(viewport, null);
    if (enable_next)
      cameras
        .get(viewport)
        ?.find((other) => other !== this)
        ?.make_current();
  }

  /** Switches to a perspective with this field of view, in degrees. */
  set_perspective(fov: float, z_near: float, z_far: float): void {
    Object.assign(this, { fov, near: z_near, far: z_far, projection: Camera3D.PROJECTION_PERSPECTIVE });
  }

  /** Switches to an orthogonal view of this size, in metres. */
  set_orthogonal(size: float, z_near: float, z_far: float): void {
    Object.assign(this, { size, near: z_near, far: z_far, projection: Camera3D.PROJECTION_ORTHOGONAL });
  }

  /** Switches to a frustum whose near plane has this size and offset. */
  set_frustum(size: float, offset: Vector2, z_near: float, z_far: float): void {
    Object.assign(this, { size, frustum_offset: offset, near: z_near, far: z_far });
    this.projection = Camera3D.PROJECTION_FRUSTUM;
  }

  /** Whether it draws a layer, from 1 to 20. */
  get_cull_mask_value(layer_number: int): boolean {
    return (this.cull_mask & layer_bit(layer_number)) !== 0;
  }

  /** Has it draw a layer, from 1 to 20, or leave it out. */
  set_cull_mask_value(layer_number: int, value: boolean): void {
    this.cull_mask = with_layer(this.cull_mask, layer_number, value);
  }

  /** Stands for the camera's RID: the node itself. */
  get_camera_rid(): Camera3D {
    return this;
  }

  /** Where it looks from: its global transform without scale, moved by `h_offset` and `v_offset`. */
  get_camera_transform(): Transform3D {
    this.#place();
    return read_transform(this[CAMERA_DATA].transform, 0);
  }

  /** Its projection for the viewport's present size. */
  get_camera_projection(): Projection {
    const { x, y } = this.#screen();
    const m = new Float64Array(16);
    this[CAMERA_DATA].write_projection(x / y, m);
    const column = (at: int): Vector4 => new Vector4(m[at], m[at + 1], m[at + 2], m[at + 3]);
    return new Projection(column(0), column(4), column(8), column(12));
  }

  /** The near, far, left, top, right and bottom planes in world space, facing outwards. */
  get_frustum(): Plane[] {
    const projection = this.get_camera_projection();
    const transform = this.get_camera_transform();
    return [0, 1, 2, 3, 4, 5].map((side) => transform.xform(projection.get_projection_plane(side)));
  }

  /** Whether a place is nearer than the near plane, or behind the camera. */
  is_position_behind(world_point: Vector3): boolean {
    const { basis, origin } = this.global_transform;
    return basis.z.normalized().dot(origin.sub(world_point)) < this.near;
  }

  /** Whether a place is in view. */
  is_position_in_frustum(world_point: Vector3): boolean {
    return !this.get_frustum().some((plane) => plane.is_point_over(world_point));
  }

  /** The direction of the ray through a point of the viewport, in the camera's space. */
  project_local_ray_normal(screen_point: Vector2): Vector3 {
    return this.#is_orthogonal() ? Vector3.FORWARD : this.#in_view_space(screen_point, 1).normalized();
  }

  /** The direction of the ray through a point of the viewport, in world space. */
  project_ray_normal(screen_point: Vector2): Vector3 {
    return this.get_camera_transform().basis.xform(this.project_local_ray_normal(screen_point)).normalized();
  }

  /** Where the ray through a point of the viewport starts, in world space. */
  project_ray_origin(screen_point: Vector2): Vector3 {
    return this.project_position(screen_point, this.#is_orthogonal() ? this.near : 0);
  }

  /** The place that shows at a point of the viewport, `z_depth` metres ahead of the camera. */
  project_position(screen_point: Vector2, z_depth: float): Vector3 {
    return this.get_camera_transform().xform(this.#in_view_space(screen_point, z_depth));
  }

  /** The point of the viewport at which a place shows. Check `is_position_behind` first. */
  unproject_position(world_point: Vector3): Vector2 {
    const { x, y, z } = this.get_camera_transform().xform_inv(world_point);
    const clip = this.get_camera_projection().xform(new Vector4(x, y, z, 1));
    if (clip.w === 0) return Vector2.ZERO;
    return new Vector2(0.5 + clip.x / clip.w / 2, 0.5 - clip.y / clip.w / 2).mul(this.#screen());
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    const data = this[CAMERA_DATA];
    if ((name === 'fov' && !(this.fov >= 1 && this.fov <= 179)) || (name === 'size' && !(this.size > 0))) {
      const range = name === 'fov' ? 'from 1 to 179 degrees' : 'above 0';
      push_error(`The ${name} of ${this[DESCRIBE]()} must be ${range}, not ${this[name]}.`);
      store(this, name, data[name]);
    }
    data.mode = MODES[this.projection] ?? 'perspective';
    data.environment = this.environment?.[ENVIRONMENT_DATA] ?? null;
    data.keep_width = this.keep_aspect === Camera3D.KEEP_WIDTH;
    data.offset_x = this.frustum_offset.x;
    data.offset_y = this.frustum_offset.y;
    for (const same of ['fov', 'size', 'near', 'far', 'cull_mask'] as const) data[same] = this[same];
  }

  override [NOTIFY](what: int): void {
    const viewport = this.#viewport ?? this[STATE].viewport;
    if (!viewport || (what !== ENTER_WORLD && what !== EXIT_WORLD)) return;
    const others = cameras.get(viewport)?.filter((other) => other !== this) ?? [];
    if (what === ENTER_WORLD) {
      this.#viewport = viewport;
      cameras.set(viewport, [...others, this]);
      if (this.#wanted || others.length === 0) show_through(viewport, this);
      return;
    }
    const { current } = this;
    this.clear_current();
    cameras.set(viewport, others);
    this.#wanted = current;
    this.#viewport = null;
  }

  #place(): void {
    const spatial = this[SPATIAL];
    const { transform } = this[CAMERA_DATA];
    const at = update_world(spatial);
    for (let i = 0; i < 12; i++) transform[i] = spatial.data[at + i];
    orthonormalize_rows(transform, 0);
    const { h_offset, v_offset } = this;
    for (let row = 0; row < 12; row += 4)
      transform[row + 3] += transform[row] * h_offset + transform[row + 1] * v_offset;
  }

  #is_orthogonal(): boolean {
    return this.projection === Camera3D.PROJECTION_ORTHOGONAL;
  }

  #screen(): Vector2 {
    require_tree(this[STATE], "a camera's projection methods");
    return this.#viewport?.get_visible_rect().size ?? Vector2.ONE;
  }

  #in_view_space(screen_point: Vector2, depth: float): Vector3 {
    const { x, y, z } = this.get_camera_projection();
    const screen = this.#screen();
    const spread = this.#is_orthogonal() ? 1 : depth;
    const across = ((2 * screen_point.x) / screen.x - 1 + z.x) / x.x;
    const up = (1 - (2 * screen_point.y) / screen.y + z.y) / y.y;
    return new Vector3(across * spread, up * spread, -depth);
  }
}

function show_through(viewport: Viewport, camera: Camera3D | null): void {
  viewport[CURRENT_CAMERA] = camera;
  viewport[VIEWPORT_DATA].camera = camera?.[CAMERA_DATA] ?? null;
}
