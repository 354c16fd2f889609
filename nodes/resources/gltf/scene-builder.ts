import type { Mesh as GltfMesh, Node as GltfNode, Skin as GltfSkin } from '@gltf-transform/core';
import type { Light, Visibility } from '@gltf-transform/extensions';
import { Basis } from '../../../engine/math/basis.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import { MESH_DATA } from '../../../renderer/index.ts';
import { BoneAttachment3D } from '../../3d/bone-attachment-3d.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { Skeleton3D } from '../../3d/skeleton-3d.ts';
import { MeshInstance3D } from '../../3d/visual/mesh-instance-3d.ts';
import { AnimationLibrary } from '../../animation/animation-library.ts';
import { AnimationPlayer } from '../../animation/animation-player.ts';
import type { Node } from '../../main/node.ts';
import type { ArrayMesh } from '../meshes/array-mesh.ts';
import type { Skin } from '../skin.ts';
import { damaged } from './check-json.ts';
import { import_animation, type TrackTargets } from './import-animation.ts';
import { import_meshes } from './import-meshes.ts';
import { import_camera, import_light, import_skin, instance_poses, pose_of } from './import-parts.ts';
import { node_name, track_name, UniqueNames } from './names.ts';
import { plan_skeletons, type SkeletonPlan } from './plan-skeletons.ts';
import type { GltfSource } from './read-document.ts';

/** Builds a file's scene with the names and the shape that Godot's importer gives it. */
export class SceneBuilder {
  readonly root = new Node3D();
  readonly #file: GltfSource;
  readonly #tops: GltfNode[];
  readonly #plans: Map<GltfNode, SkeletonPlan>;
  readonly #meshes: Map<GltfMesh, ArrayMesh>;
  readonly #unique = new UniqueNames();
  /** The name of each node, or of its bone. */
  readonly #names = new Map<GltfNode, string>();
  readonly #skeletons = new Map<SkeletonPlan, Skeleton3D>();
  readonly #attachments = new Map<GltfNode, BoneAttachment3D>();
  readonly #skins = new Map<GltfSkin, Skin>();
  readonly #placed = new Map<GltfNode, Node3D>();
  readonly #instances = new Map<GltfNode, MeshInstance3D>();
  readonly #skinned: GltfNode[] = [];

  /** `stem` names the root when the file's scene has no name of its own. */
  constructor(file: GltfSource, stem: string) {
    const model = file.document.getRoot();
    const scene = model.getDefaultScene() ?? model.listScenes()[0];
    const title = /^(Scene|$)/.test(scene?.getName() ?? '') ? stem : scene.getName();
    this.#file = file;
    this.#tops = (scene?.listChildren() ?? model.listNodes()).filter((node) => !node.getParentNode());
    this.#plans = plan_skeletons(model);
    this.#meshes = import_meshes(file, title);
    this.#name_nodes(model.listNodes());
    this.root.name = this.#unique.take(node_name(title));
  }

  build(): Node3D {
    for (const node of this.#tops) this.#add(node, this.root);
    for (const node of this.#skinned) this.#add_skinned(node);
    this.#add_animations();
    return this.root;
  }

  #name_nodes(nodes: GltfNode[]): void {
    this.#unique.take('Skeleton3D');
    for (const node of nodes.filter((node) => !this.#plans.has(node))) {
      const usual = node.getMesh() ? 'Mesh' : node.getCamera() ? 'Camera' : 'Node';
      this.#names.set(node, this.#unique.take(node_name(node.getName() || usual)));
    }
    for (const { bones } of new Set(this.#plans.values())) {
      const unique = new UniqueNames('_', this.#unique);
      for (const bone of bones) this.#names.set(bone, unique.take(track_name(bone.getName() || 'bone')));
    }
  }

  #name(node: GltfNode): string {
    return this.#names.get(node) ?? '';
  }

  #adopt<T extends Node>(child: T, parent: Node, name: string): T {
    child.name = node_name(name);
    parent.add_child(child, true);
    child.owner = this.root;
    return child;
  }

  /** `holder` is the node that stands for the glTF parent, unless that is a bone. */
  #add(source: GltfNode, holder: Node3D): void {
    const above = source.getParentNode();
    const parent = (): Node3D => (above && this.#plans.has(above) ? this.#attachment(above) : holder);
    const plan = this.#plans.get(source);
    const children = source.listChildren();
    const skinned = source.getMesh() && source.getSkin()?.listJoints().length;
    if (skinned) this.#skinned.push(source);
    const parts = this.#parts(source, !skinned);
    if (plan) {
      this.#skeleton(plan, holder);
      for (const part of parts) this.#adopt(part, this.#attachment(source), this.#name(source));
    } else if (!skinned || parts.length || children.length) {
      const node = this.#adopt(parts.shift() ?? new Node3D(), parent(), this.#name(source));
      Object.assign(node, pose_of(source));
      describe(node, source);
      this.#placed.set(source, node);
      for (const part of parts) this.#adopt(part, node, part.get_class());
    }
    const copies = skinned || !source.getMesh() ? null : instance_poses(source);
    for (const [i, pose] of (copies ?? []).entries()) {
      const copy = Object.assign(this.#mesh_instance(source), pose);
      this.#adopt(copy, this.#placed.get(source) ?? this.#attachment(source), `Instance${i}`);
    }
    for (const child of children) this.#add(child, this.#placed.get(source) ?? holder);
  }

  /** The mesh, camera and light that a node carries. The first takes the node's place. */
  #parts(source: GltfNode, with_mesh: boolean): Node3D[] {
    const camera = source.getCamera();
    const light = source.getExtension<Light>('KHR_lights_punctual');
    const parts: Node3D[] = [];
    if (with_mesh && source.getMesh() && !source.getExtension('EXT_mesh_gpu_instancing')) {
      const instance = this.#mesh_instance(source);
      this.#instances.set(source, instance);
      parts.push(instance);
    }
    if (camera) parts.push(import_camera(camera));
    if (light) parts.push(import_light(light));
    return parts;
  }

  #mesh_instance(source: GltfNode): MeshInstance3D {
    const given = source.getMesh() as GltfMesh;
    const mesh = this.#meshes.get(given) as ArrayMesh;
    const instance = new MeshInstance3D();
    instance.mesh = mesh;
    const weights = source.getWeights().length ? source.getWeights() : given.getWeights();
    for (const [i, weight] of weights.slice(0, mesh.get_blend_shape_count()).entries())
      instance.set_blend_shape_value(i, weight);
    return instance;
  }

  #skeleton(plan: SkeletonPlan, parent: Node3D): Skeleton3D {
    const known = this.#skeletons.get(plan);
    if (known) return known;
    const skeleton = new Skeleton3D();
    const indices = new Map<GltfNode | null, number>();
    for (const bone of plan.bones) {
      const index = skeleton.add_bone(this.#name(bone));
      const { position, quaternion, scale } = pose_of(bone);
      indices.set(bone, index);
      skeleton.set_bone_parent(index, indices.get(bone.getParentNode()) ?? -1);
      skeleton.set_bone_rest(index, new Transform3D(new Basis(quaternion).mul(Basis.from_scale(scale)), position));
      skeleton.set_bone_pose_position(index, position);
      skeleton.set_bone_pose_rotation(index, quaternion);
      skeleton.set_bone_pose_scale(index, scale);
    }
    this.#skeletons.set(plan, skeleton);
    return this.#adopt(skeleton, parent, 'Skeleton3D');
  }

  #attachment(bone: GltfNode): BoneAttachment3D {
    let attachment = this.#attachments.get(bone);
    if (!attachment) {
      const skeleton = this.#skeleton(this.#plans.get(bone) as SkeletonPlan, this.root);
      attachment = this.#adopt(new BoneAttachment3D(), skeleton, this.#name(bone));
      attachment.bone_name = this.#name(bone);
      attachment.transform = skeleton.get_bone_global_rest(skeleton.find_bone(attachment.bone_name));
      this.#attachments.set(bone, attachment);
    }
    return attachment;
  }

  /** A skinned mesh goes under its skeleton: glTF says that only its joints place it. */
  #add_skinned(source: GltfNode): void {
    const given = source.getSkin() as GltfSkin;
    const skin = this.#skins.get(given) ?? import_skin(given, (joint) => this.#name(joint));
    this.#skins.set(given, skin);
    const instance = this.#mesh_instance(source);
    const count = skin.get_bind_count();
    for (const { bones } of instance.mesh?.[MESH_DATA].resolve().surfaces ?? []) {
      const stray = (bones as Uint16Array | undefined)?.find((bone) => bone >= count);
      if (stray) throw damaged(`The mesh of "${this.#name(source)}"`, `uses joint ${stray}, but its skin has ${count}`);
    }
    instance.skin = skin;
    instance.skeleton = '..';
    describe(instance, source);
    const plan = this.#plans.get(given.listJoints()[0]) as SkeletonPlan;
    this.#instances.set(source, this.#adopt(instance, this.#skeleton(plan, this.root), this.#name(source)));
  }

  #add_animations(): void {
    const model = this.#file.document.getRoot();
    if (!model.listAnimations().length) return;
    const targets = new Map(model.listNodes().map((node) => [node, this.#targets(node)]));
    const library = new AnimationLibrary();
    const unique = new UniqueNames();
    const tally = { keys: 0 };
    for (const source of model.listAnimations()) {
      const name = unique.take(node_name(source.getName() || 'Animation').replace(/[,[]/g, '_'));
      library.add_animation(name, import_animation(source, name, targets, tally));
    }
    this.#adopt(new AnimationPlayer(), this.root, 'AnimationPlayer').add_animation_library('', library);
  }

  #targets(source: GltfNode): TrackTargets {
    const skeleton = this.#skeletons.get(this.#plans.get(source) as SkeletonPlan);
    const node = skeleton ?? this.#placed.get(source);
    const instance = this.#instances.get(source);
    const mesh = this.#meshes.get(source.getMesh() as GltfMesh);
    const shape_path = (i: number): string =>
      `${this.root.get_path_to(instance as Node)}:${mesh?.get_blend_shape_name(i)}`;
    return {
      transform: node && `${this.root.get_path_to(node)}${skeleton ? `:${this.#name(source)}` : ''}`,
      blend_shapes: instance && Array.from({ length: mesh?.get_blend_shape_count() ?? 0 }, (_, i) => shape_path(i)),
    };
  }
}

/** Carries over a node's visibility, and its `extras` as metadata of that name. */
function describe(node: Node3D, source: GltfNode): void {
  if (source.getExtension<Visibility>('KHR_node_visibility')?.getVisible() === false) node.visible = false;
  if (Object.keys(source.getExtras()).length) node.set_meta('extras', to_variant(source.getExtras()));
}

function to_variant(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(to_variant);
  if (!json || typeof json !== 'object') return json;
  return new Map(Object.entries(json).map(([key, value]) => [key, to_variant(value)]));
}
