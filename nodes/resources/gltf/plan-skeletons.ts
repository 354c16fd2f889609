import type { Node as GltfNode, Root } from '@gltf-transform/core';

/** The nodes that become one `Skeleton3D`. Its roots are siblings, and parents come before their children. */
export interface SkeletonPlan {
  readonly bones: GltfNode[];
}

/**
 * Finds each bone's skeleton. glTF has only skins, which are lists of any nodes. A skeleton takes a skin's joints and
 * the nodes between them, and skins that overlap, touch or start side by side share one.
 */
export function plan_skeletons(root: Root): Map<GltfNode, SkeletonPlan> {
  const bones = new Set(root.listSkins().flatMap((skin) => [...connect(skin.listJoints())]));
  const order = new Map(root.listNodes().map((node, index) => [node, index]));
  const by_parent = new Map<GltfNode | null, SkeletonPlan>();
  const plans = new Map<GltfNode, SkeletonPlan>();
  const add = (bone: GltfNode, plan: SkeletonPlan): void => {
    plans.set(bone, plan);
    plan.bones.push(bone);
    const children = bone.listChildren().filter((child) => bones.has(child));
    for (const child of children.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))) add(child, plan);
  };
  for (const node of order.keys()) {
    const parent = node.getParentNode();
    if (!bones.has(node) || (parent && bones.has(parent))) continue;
    const plan = by_parent.get(parent) ?? { bones: [] };
    by_parent.set(parent, plan);
    add(node, plan);
  }
  return plans;
}

function depth_of(node: GltfNode): number {
  let depth = 0;
  for (let at = node.getParentNode(); at; at = at.getParentNode()) depth++;
  return depth;
}

/** The joints with as many of their ancestors as it takes for all the topmost ones to be siblings. */
function connect(joints: GltfNode[]): Set<GltfNode> {
  const all = new Set(joints);
  const tops = joints.filter((joint) => !all.has(joint.getParentNode() as GltfNode));
  const depths = new Map(tops.map((top) => [top, depth_of(top)]));
  while (new Set([...depths.keys()].map((top) => top.getParentNode())).size > 1) {
    const deepest = [...depths.values()].reduce((a, b) => Math.max(a, b));
    for (const [top, depth] of [...depths]) {
      const parent = top.getParentNode();
      if (depth < deepest || !parent) continue;
      depths.delete(top);
      if (!all.has(parent) && !all.has(parent.getParentNode() as GltfNode)) depths.set(parent, depth - 1);
      all.add(parent);
    }
  }
  return all;
}
