import type { Camera, Node as GltfNode, Skin as GltfSkin } from '@gltf-transform/core';
import type { InstancedMesh, Light } from '@gltf-transform/extensions';
import { Basis } from '../../../engine/math/basis.ts';
import { Quaternion } from '../../../engine/math/quaternion.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { Camera3D } from '../../3d/visual/camera-3d.ts';
import { DirectionalLight3D } from '../../3d/visual/directional-light-3d.ts';
import type { Light3D } from '../../3d/visual/light-3d.ts';
import { OmniLight3D } from '../../3d/visual/omni-light-3d.ts';
import { SpotLight3D } from '../../3d/visual/spot-light-3d.ts';
import { Skin } from '../skin.ts';
import { floats_of } from './accessors.ts';
import { damaged } from './check-json.ts';
import { color_of } from './import-material.ts';

const DEGREES = 180 / Math.PI;

/** What Godot gives a light whose range has no end. */
const LONGEST_RANGE = 4096;

/** A place as glTF gives it. Kept in parts, because a mirrored or flattened basis cannot be split again. */
export interface Pose {
  position: Vector3;
  quaternion: Quaternion;
  scale: Vector3;
}

function pose_from([x, y, z]: Iterable<number>, rotation: ArrayLike<number>, [sx, sy, sz]: Iterable<number>): Pose {
  const turn = new Quaternion(rotation[0], rotation[1], rotation[2], rotation[3]);
  return {
    position: new Vector3(x, y, z),
    quaternion: turn.length() > 0 ? turn.normalized() : Quaternion.IDENTITY,
    scale: new Vector3(sx, sy, sz),
  };
}

export function pose_of(node: GltfNode): Pose {
  return pose_from(node.getTranslation(), node.getRotation(), node.getScale());
}

/** The places of a node's `EXT_mesh_gpu_instancing` copies, or null. */
export function instance_poses(node: GltfNode): Pose[] | null {
  const batch = node.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing');
  if (!batch) return null;
  const part = (semantic: string, i: number, usual: number[]): Float32Array | number[] => {
    const accessor = batch.getAttribute(semantic);
    const values = accessor ? floats_of(accessor).subarray(i * usual.length, (i + 1) * usual.length) : usual;
    if (values.length < usual.length)
      throw damaged(`The node "${node.getName()}"`, `has no ${semantic} for instance ${i}`);
    return values;
  };
  return Array.from({ length: batch.listAttributes()[0]?.getCount() ?? 0 }, (_, i) =>
    pose_from(part('TRANSLATION', i, [0, 0, 0]), part('ROTATION', i, [0, 0, 0, 1]), part('SCALE', i, [1, 1, 1])),
  );
}

export function import_camera(source: Camera): Camera3D {
  const camera = new Camera3D();
  if (source.getType() === 'orthographic') {
    camera.projection = Camera3D.PROJECTION_ORTHOGONAL;
    camera.size = 2 * source.getYMag();
  } else camera.fov = source.getYFov() * DEGREES;
  camera.near = source.getZNear();
  camera.far = source.getZFar();
  return camera;
}

export function import_light(source: Light): Light3D {
  const range = Math.min(source.getRange() ?? LONGEST_RANGE, LONGEST_RANGE);
  const shared = { light_color: color_of(source.getColor()), light_energy: source.getIntensity() };
  if (source.getType() === 'directional') return Object.assign(new DirectionalLight3D(), shared);
  // An attenuation of 2 is the inverse square law.
  if (source.getType() !== 'spot')
    return Object.assign(new OmniLight3D(), shared, { omni_range: range, omni_attenuation: 2 });
  // Godot has an exponent in place of an inner cone. This is the fit that its importer gives.
  const blur = Math.max(1 - source.getInnerConeAngle() / source.getOuterConeAngle(), 0.001);
  const cone = { spot_angle: source.getOuterConeAngle() * DEGREES, spot_angle_attenuation: 0.2 / blur - 0.1 };
  return Object.assign(new SpotLight3D(), shared, cone, { spot_range: range, spot_attenuation: 2 });
}

/** A skin that binds by name. */
export function import_skin(source: GltfSkin, bone_name: (joint: GltfNode) => string): Skin {
  const skin = new Skin();
  skin.resource_name = source.getName() || 'Skin';
  const accessor = source.getInverseBindMatrices();
  const matrices = accessor && floats_of(accessor);
  for (const [i, joint] of source.listJoints().entries()) {
    const m = matrices?.subarray(i * 16, i * 16 + 16);
    if (m && m.length < 16) throw damaged(`The skin "${skin.resource_name}"`, 'has fewer matrices than joints');
    const [x, y, z, origin] = m ? [0, 4, 8, 12].map((at) => new Vector3(m[at], m[at + 1], m[at + 2])) : [];
    skin.add_named_bind(bone_name(joint), m ? new Transform3D(new Basis(x, y, z), origin) : Transform3D.IDENTITY);
  }
  return skin;
}
