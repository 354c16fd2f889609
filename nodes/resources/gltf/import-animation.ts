import type { AnimationSampler, Animation as GltfAnimation, Node as GltfNode } from '@gltf-transform/core';
import { Animation } from '../../animation/animation.ts';
import { floats_of } from './accessors.ts';
import { damaged } from './check-json.ts';
import { check_limit } from './limits.ts';

/** Where a glTF node's parts ended up, as track paths. */
export interface TrackTargets {
  transform?: string;
  blend_shapes?: string[];
}

/** Each channel path's track type, and the numbers in one of its keys. */
const TRACKS: Record<string, [type: number, size: number] | undefined> = {
  translation: [Animation.TYPE_POSITION_3D, 3],
  rotation: [Animation.TYPE_ROTATION_3D, 4],
  scale: [Animation.TYPE_SCALE_3D, 3],
  weights: [Animation.TYPE_BLEND_SHAPE, 1],
};

/** Godot's tracks have no tangents, so a cubic spline becomes linear keys: this many a second, within the bounds. */
const SPLINE_RATE = 60;
const MOST_STEPS = 64;

/** An animation with a track for each channel whose node is in the scene. `tally` counts keys over the whole file. */
export function import_animation(
  source: GltfAnimation,
  name: string,
  targets: Map<GltfNode, TrackTargets>,
  tally: { keys: number },
): Animation {
  const animation = new Animation();
  let length = 0;
  for (const channel of source.listChannels()) {
    const [type, size] = TRACKS[channel.getTargetPath() ?? ''] ?? [];
    const target = targets.get(channel.getTargetNode() as GltfNode);
    const sampler = channel.getSampler();
    if (type === undefined || !size || !sampler) continue;
    const paths = (size === 1 ? target?.blend_shapes : target?.transform && [target.transform]) || [];
    for (const [index, path] of paths.entries()) {
      const keys = keys_of(sampler, size, index, paths.length, `"${path}" in the animation "${name}"`, tally);
      const track = animation.add_track(type);
      animation.track_set_path(track, path);
      animation.track_set_imported(track, true);
      if (sampler.getInterpolation() === 'STEP')
        animation.track_set_interpolation_type(track, Animation.INTERPOLATION_NEAREST);
      animation.set(`tracks/${track}/keys`, keys);
      length = Math.max(length, keys.at(-size - 2) ?? 0);
    }
  }
  animation.length = length;
  animation.resource_name = name;
  if (/^(loop|cycle)|(loop|cycle)$/i.test(name)) animation.loop_mode = Animation.LOOP_LINEAR;
  return animation;
}

/** Time, transition and value of each key, end to end. The sampler drives `count` values, and this is number `index`. */
function keys_of(
  sampler: AnimationSampler,
  size: number,
  index: number,
  count: number,
  place: string,
  tally: { keys: number },
): number[] {
  const [times, values] = [sampler.getInput(), sampler.getOutput()].map((accessor) =>
    accessor ? floats_of(accessor) : new Float32Array(),
  );
  const cubic = sampler.getInterpolation() === 'CUBICSPLINE';
  const width = size * count;
  if (values.length < times.length * width * (cubic ? 3 : 1)) throw damaged(place, 'has fewer values than keys');
  const keys: number[] = [];
  const add = (time: number, value: (part: number) => number): void => {
    check_limit('animation keys', ++tally.keys);
    const parts = Array.from({ length: size }, (_, part) => value(index * size + part));
    const scale = size === 4 ? Math.hypot(...parts) || 1 : 1;
    keys.push(time, 1, ...parts.map((part) => part / scale));
  };
  for (const [key, time] of times.entries()) {
    const span = (times[key + 1] ?? time) - time;
    if (!(span >= 0 && span < Infinity)) throw damaged(place, 'has key times that are out of order');
    // A spline's key is an incoming tangent, the value and an outgoing tangent.
    const at = cubic ? (key * 3 + 1) * width : key * width;
    add(time, (part) => values[at + part]);
    const steps = cubic ? Math.min(Math.ceil(span * SPLINE_RATE), MOST_STEPS) : 0;
    for (let step = 1; step < steps; step++) {
      const t = step / steps;
      add(time + t * span, (part) => {
        const [from, leaving, arriving, to] = [0, 1, 2, 3].map((slot) => values[at + slot * width + part]);
        return from + (to - from) * t * t * (3 - 2 * t) + span * t * (1 - t) * (leaving * (1 - t) - arriving * t);
      });
    }
  }
  return keys;
}
