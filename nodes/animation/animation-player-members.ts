import { property, signal } from '../../engine/object/members.ts';

export const PLAYER_MEMBERS = {
  /** The animation that is playing, or an empty string. Setting it plays one, or stops. */
  current_animation: property.string_name().transient(),
  /** The animation that is playing or was played last. Setting it picks one without starting it. */
  assigned_animation: property.string_name().transient(),
  /** The animation to play when it is ready. */
  autoplay: property.string_name(),
  /** The length of the assigned animation. */
  current_animation_length: property.float(0).read_only(),
  /** How far the assigned animation has got, in seconds. */
  current_animation_position: property.float(0).read_only(),
  /** Makes `play` start `UPDATE_CAPTURE` tracks from their properties' present values. */
  playback_auto_capture: property.bool(true).named('is_auto_capture', 'set_auto_capture'),
  /** How long that takes; negative for the time up to the first key. */
  playback_auto_capture_duration: property.float(-1).named('get_auto_capture_duration', 'set_auto_capture_duration'),
  /** Its `Tween.TRANS_*`. */
  playback_auto_capture_transition_type: property
    .int(0)
    .named('get_auto_capture_transition_type', 'set_auto_capture_transition_type'),
  /** Its `Tween.EASE_*`. */
  playback_auto_capture_ease_type: property.int(0).named('get_auto_capture_ease_type', 'set_auto_capture_ease_type'),
  /** The seconds of cross-fade between animations that have no blend time of their own. */
  playback_default_blend_time: property.float(0).named('get_default_blend_time', 'set_default_blend_time'),
  /** Multiplies its speed; negative plays backwards. */
  speed_scale: property.float(1),
  /** Quits Godot's movie maker at the end. */
  movie_quit_on_finish: property
    .bool(false)
    .named('is_movie_quit_on_finish_enabled', 'set_movie_quit_on_finish_enabled')
    .unsupported('there is no movie maker mode.'),
  /** Emitted when another animation is assigned, or it stops. */
  current_animation_changed: signal<[name: string]>('name: StringName'),
  /** Emitted when a queued animation takes over. */
  animation_changed: signal<[old_name: string, new_name: string]>('old_name: StringName', 'new_name: StringName'),
};
