import { Color } from '../math/color.ts';
import { Vector2 } from '../math/vector2.ts';
import { Vector3 } from '../math/vector3.ts';

/** Godot's defaults for the settings that the engine, or a typical script, reads. */
export const DEFAULT_SETTINGS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ['application/config/name', ''],
  ['application/config/description', ''],
  ['application/config/version', ''],
  ['application/run/main_scene', ''],
  ['application/run/max_fps', 0],
  ['display/window/size/viewport_width', 1152],
  ['display/window/size/viewport_height', 648],
  ['internationalization/locale/fallback', 'en'],
  ['physics/2d/default_gravity', 980],
  ['physics/2d/default_gravity_vector', Vector2.DOWN],
  ['physics/3d/default_gravity', 9.8],
  ['physics/3d/default_gravity_vector', Vector3.DOWN],
  ['physics/3d/default_linear_damp', 0.1],
  ['physics/3d/default_angular_damp', 0.1],
  ['physics/3d/physics_engine', 'Jolt Physics'],
  ['physics/common/max_physics_steps_per_frame', 8],
  ['physics/common/physics_interpolation', false],
  ['physics/common/physics_jitter_fix', 0.5],
  ['physics/common/physics_ticks_per_second', 60],
  ['rendering/anti_aliasing/quality/msaa_3d', 0],
  ['rendering/environment/defaults/default_clear_color', new Color(0.3, 0.3, 0.3)],
  ['rendering/renderer/rendering_method', 'forward_plus'],
  ['rendering/viewport/transparent_background', false],
  ['xr/openxr/enabled', false],
  ['xr/openxr/environment_blend_mode', 0],
  ['xr/openxr/foveation_dynamic', false],
  ['xr/openxr/foveation_level', 0],
  ['xr/openxr/reference_space', 1],
  ['xr/shaders/enabled', false],
]);
