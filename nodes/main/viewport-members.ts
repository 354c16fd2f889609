import { property, signal } from '../../engine/object/members.ts';
import type { World3D } from '../resources/world-3d.ts';

/** The properties and signals of `Viewport`. */
export const VIEWPORT_MEMBERS = {
  /** On, so that the nodes inside do not inherit it from those around the viewport. */
  physics_interpolation_mode: property.int(1),
  /** While true, nothing 3D is drawn. */
  disable_3d: property.bool(false).named('is_3d_disabled'),
  /** While true, the viewport is drawn to the primary XR interface whenever that is presenting. */
  use_xr: property.bool(false).named('is_using_xr'),
  /** Gives the viewport a world that it shares with no other. */
  own_world_3d: property.bool(false).named('is_using_own_world_3d', 'set_use_own_world_3d'),
  /** The world that its nodes are in; null for that of the viewport above. */
  world_3d: property.object<World3D>('World3D'),
  /** Leaves the background clear, to show the page or the real room. */
  transparent_bg: property.bool(false).named('has_transparent_background', 'set_transparent_background'),
  /** While false, marking an event as handled does so in the viewport above. */
  handle_input_locally: property.bool(true).named('is_handling_input_locally'),
  /** One of `MSAA_*`. WebGPU has only 4x, which any but `MSAA_DISABLED` gives. */
  msaa_3d: property.int(0),
  /** One of `SCREEN_SPACE_AA_*`. */
  screen_space_aa: property.int(0).unsupported('use msaa_3d.'),
  /** Temporal anti-aliasing. */
  use_taa: property.bool(false).named('is_using_taa').unsupported('use msaa_3d.'),
  /** Dithering that hides bands in gradients. */
  use_debanding: property.bool(false).named('is_using_debanding').unsupported('gradients are not dithered.'),
  /** Skips what occluders hide. */
  use_occlusion_culling: property
    .bool(false)
    .named('is_using_occlusion_culling')
    .unsupported('there are no occluders.'),
  /** One of `VRS_*`. `VRS_XR` turns on the headset's fixed foveation. */
  vrs_mode: property.int(0).unsupported('WebGPU has no variable rate shading.', [2]),
  /** While true, `push_input` does nothing. */
  gui_disable_input: property.bool(false).named('is_input_disabled', 'set_disable_input'),
  /** Whether bodies and areas get the pointer events that nothing else handled. Physics turns it on for the root. */
  physics_object_picking: property.bool(false),
  /** Emitted when its size changes. */
  size_changed: signal(),
};
