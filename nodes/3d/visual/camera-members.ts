import type { Resource } from '../../../engine/io/resource.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { property } from '../../../engine/object/members.ts';
import type { Environment } from '../../resources/environment/environment.ts';

/** The properties of `Camera3D`. */
export const CAMERA_MEMBERS = {
  /** The axis that `fov` and `size` measure: one of `KEEP_*`. */
  keep_aspect: property.int(1).named('get_keep_aspect_mode', 'set_keep_aspect_mode'),
  /** The render layers that it draws. */
  cull_mask: property.int(0xfffff),
  /** Replaces the world's environment in this camera's view. */
  environment: property.object<Environment>('Environment'),
  /** Exposure and depth of field. */
  attributes: property.object<Resource>('CameraAttributes').unsupported("use the environment's tonemap_exposure."),
  /** Custom passes. */
  compositor: property.object<Resource>('Compositor').unsupported('there is no post-processing.'),
  /** Moves the view along the camera's X axis. */
  h_offset: property.float(0),
  /** Moves the view along the camera's Y axis. */
  v_offset: property.float(0),
  /** One of `DOPPLER_TRACKING_*`: whether the camera's own movement bends the pitch of sounds. */
  doppler_tracking: property.int(0),
  /** One of `PROJECTION_*`. */
  projection: property.int(0),
  /** Whether its viewport is drawn from it. The first camera to enter a viewport becomes current by itself. */
  current: property.bool(false).named('is_current'),
  /** The field of view in degrees, from 1 to 179. */
  fov: property.float(75),
  /** Metres across an orthogonal view, or across the near plane of a frustum. */
  size: property.float(1),
  /** Slides the near plane of a frustum. */
  frustum_offset: property.value(Vector2.ZERO),
  /** Nothing nearer than this is drawn. */
  near: property.float(0.05),
  /** Nothing farther than this is drawn. */
  far: property.float(4000),
};
