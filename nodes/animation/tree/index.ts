export { AnimationNode, AnimationNodeSync, AnimationRootNode } from './animation-node.ts';
export { AnimationNodeAnimation } from './animation-node-animation.ts';
export { AnimationNodeBlendSpace1D } from './animation-node-blend-space-1d.ts';
export { AnimationNodeBlendSpace2D } from './animation-node-blend-space-2d.ts';
export { AnimationNodeBlendTree, AnimationNodeOutput } from './animation-node-blend-tree.ts';
export { AnimationNodeOneShot } from './animation-node-one-shot.ts';
export { AnimationNodeStateMachine } from './animation-node-state-machine.ts';
export { AnimationNodeStateMachinePlayback } from './animation-node-state-machine-playback.ts';
export { AnimationNodeStateMachineTransition } from './animation-node-state-machine-transition.ts';
export { AnimationNodeTransition } from './animation-node-transition.ts';
export { AnimationTree } from './animation-tree.ts';
export {
  AnimationNodeAdd2,
  AnimationNodeAdd3,
  AnimationNodeBlend2,
  AnimationNodeBlend3,
  AnimationNodeSub2,
} from './blend-nodes.ts';
export { AnimationNodeTimeScale, AnimationNodeTimeSeek } from './time-nodes.ts';
