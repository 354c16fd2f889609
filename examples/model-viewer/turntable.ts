import {
  type AABB,
  Animation,
  AnimationPlayer,
  Camera3D,
  clampf,
  MeshInstance3D,
  type Node,
  Node3D,
  type PackedScene,
  Skeleton3D,
  Vector3,
} from 'pozzo';

/** Holds one model, centred and scaled to a metre across, and plays its animations. */
export class Turntable extends Node3D {
  #holder: Node3D | null = null;
  #player: AnimationPlayer | null = null;

  /** The names of the model's animations. */
  get animations(): string[] {
    return this.#player?.get_animation_list() ?? [];
  }

  show_model(scene: PackedScene): void {
    const model = scene.instantiate();
    const nodes = model.find_children('*');
    for (const node of nodes) if (node instanceof Camera3D) node.current = false;
    this.#player = nodes.find((node) => node instanceof AnimationPlayer) ?? null;
    this.#holder?.free();
    this.#holder = new Node3D();
    this.#holder.add_child(model);
    this.add_child(this.#holder);
    this.rotation = new Vector3(0.2, -0.5, 0);
    this.scale = Vector3.ONE;

    const bounds = this.#measure(nodes);
    const fit = 1 / (bounds?.get_longest_axis_size() || 1);
    this.#holder.scale = Vector3.ONE.mul(fit);
    this.#holder.position = bounds?.get_center().mul(-fit) ?? Vector3.ZERO;
  }

  /** Plays an animation over and over, or stops for a name that the model lacks. */
  play(name: string): void {
    const animation = this.animations.includes(name) && this.#player?.get_animation(name);
    if (animation) {
      animation.loop_mode = Animation.LOOP_LINEAR;
      this.#player?.play(name, 0.2);
    } else this.#player?.stop();
  }

  turn(yaw: number, pitch: number): void {
    this.rotation = new Vector3(clampf(this.rotation.x + pitch, -1.5, 1.5), this.rotation.y + yaw, 0);
  }

  zoom(factor: number): void {
    this.scale = Vector3.ONE.mul(clampf(this.scale.x * factor, 0.1, 20));
  }

  /** The box around the meshes, in the turntable's space. */
  #measure(nodes: Node[]): AABB | null {
    const to_local = this.global_transform.affine_inverse();
    let bounds: AABB | null = null;
    for (const node of nodes) {
      if (!(node instanceof MeshInstance3D)) continue;
      let place = to_local.mul(node.global_transform);
      const skeleton = node.get_parent();
      // Bones, not the node, carry a skinned mesh to where it rests.
      if (node.skin && skeleton instanceof Skeleton3D) {
        const bone = skeleton.find_bone(node.skin.get_bind_name(0));
        place = place.mul(skeleton.get_bone_global_rest(bone)).mul(node.skin.get_bind_pose(0));
      }
      const box = place.mul(node.get_aabb());
      bounds = bounds ? box.merge(bounds) : box;
    }
    return bounds;
  }
}
