import { Basis } from '../../engine/math/basis.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import { property, signal } from '../../engine/object/members.ts';

/** The properties and signals of `Node3D`. */
export const NODE_3D_MEMBERS = {
  /** Its position, rotation and scale, relative to its parent. */
  transform: property.value(Transform3D.IDENTITY),
  /** The same in world space. Reading any `global_` property needs the node to be in the tree. */
  global_transform: property.value(Transform3D.IDENTITY).transient(),
  /** Where it is, relative to its parent. */
  position: property.value(Vector3.ZERO).transient(),
  /** Its Euler angles in radians, applied in `rotation_order`. */
  rotation: property.value(Vector3.ZERO).transient(),
  /** The same in degrees. */
  rotation_degrees: property.value(Vector3.ZERO).transient(),
  /** Its rotation as a quaternion. */
  quaternion: property.value(Quaternion.IDENTITY).transient(),
  /** Its rotation, scale and shear. */
  basis: property.value(Basis.IDENTITY).transient(),
  /** Its size along its own axes. */
  scale: property.value(Vector3.ONE).transient(),
  /** How Godot's editor shows the rotation: one of `ROTATION_EDIT_MODE_*`. */
  rotation_edit_mode: property.int(0),
  /** One of `EULER_ORDER_*`. Changing it changes the angles, not the rotation. */
  rotation_order: property.int(2),
  /** While true, its transform is relative to the world, not to its parent. */
  top_level: property.bool(false).named('is_set_as_top_level', 'set_as_top_level'),
  /** Where it is in the world. */
  global_position: property.value(Vector3.ZERO).transient(),
  /** Its rotation, scale and shear in the world. */
  global_basis: property.value(Basis.IDENTITY).transient(),
  /** Its Euler angles in the world, in radians and in the order YXZ. */
  global_rotation: property.value(Vector3.ZERO).transient(),
  /** The same in degrees. */
  global_rotation_degrees: property.value(Vector3.ZERO).transient(),
  /** While false, neither it nor the 3D nodes that hang from it are drawn. */
  visible: property.bool(true).named('is_visible'),
  /** The node whose visibility range decides whether this one is drawn. */
  visibility_parent: property.node_path().unsupported('give each node its own visibility range.'),
  /** Emitted inside the tree when its own visibility, or that of a node it hangs from, changes. */
  visibility_changed: signal(),
};
