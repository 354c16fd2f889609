import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../../../../index.ts';

// gltf-trees.gd prints each file's JSON, then the tree that Godot makes of it.
const recorded = readFileSync(new URL('./gltf-trees.out', import.meta.url), 'utf8')
  .trim()
  .split(/\n(?=\{)/);

const fixed = (...values) => values.map((value) => value.toFixed(2));
const each = (count, item) => Array.from({ length: count }, (_, i) => item(i));

function details(node) {
  const { mesh, skin } = node;
  const parts = {
    MeshInstance3D: () => [
      `mesh=${mesh.resource_name} skeleton=${skin ? node.skeleton : ''}`,
      each(mesh.get_blend_shape_count(), (i) => mesh.get_blend_shape_name(i)),
      each(skin?.get_bind_count() ?? 0, (i) => `bind:${skin.get_bind_name(i)}`),
    ],
    Skeleton3D: () => each(node.get_bone_count(), (i) => `${node.get_bone_name(i)}<${node.get_bone_parent(i)}`),
    BoneAttachment3D: () => `on ${node.bone_name}`,
    Camera3D: () => [node.projection, fixed(node.fov, node.size, node.near, node.far)],
    Light3D: () => [node.light_color.to_html(), fixed(node.light_energy)],
    OmniLight3D: () => fixed(node.omni_range, node.omni_attenuation),
    SpotLight3D: () => fixed(node.spot_range, node.spot_angle, node.spot_angle_attenuation),
  };
  return Object.entries(parts).map(([type, describe]) => (node.is_class(type) ? describe() : []));
}

function lines(node, indent = '') {
  const placed = node.is_class('Node3D') && !node.is_class('BoneAttachment3D');
  const own = [
    node.get_class(),
    node.name,
    placed ? node.position : [],
    node.has_meta('extras') ? 'extras' : [],
    details(node),
  ];
  const animations = (node.get_animation_list?.() ?? []).map((title) => {
    const animation = node.get_animation(title);
    const tracks = each(
      animation.get_track_count(),
      (i) => `${animation.track_get_path(i)}=${animation.track_get_type(i)}`,
    );
    return `${indent}  ${title} ${fixed(animation.length)} ${animation.loop_mode} ${tracks.sort().join(' ')}`;
  });
  return [
    indent + own.flat(3).join(' '),
    ...animations,
    ...node.get_children().flatMap((child) => lines(child, `${indent}  `)),
  ];
}

test.each(recorded.map((text, index) => [index, text]))(
  'file %i has the names, shape and track paths that Godot gives it',
  async (_, text) => {
    const [json, ...tree] = text.split('\n');
    const root = (await load(new File([json], 'model.gltf'))).instantiate();
    expect(lines(root)).toEqual(tree);
    root.free();
  },
);
