import { bind_class } from '../../../engine/object/bind-class.ts';
import { AnimationNodeSync, INPUTS, PARAMETERS } from './animation-node.ts';
import { FILTER_BLEND, FILTER_IGNORE, FILTER_PASS, type NodeRun, PROCESS_RUN } from './node-run.ts';

/** Blends from its first input to its second as `blend_amount` goes from 0 to 1. */
export class AnimationNodeBlend2 extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeBlend2, 'AnimationNodeBlend2');
  }

  override readonly [INPUTS]: string[] = ['in', 'blend'];

  override [PARAMETERS](): Record<string, unknown> {
    return { blend_amount: 0 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const amount = Number(run.values.blend_amount);
    const first = run.input(0, 1 - amount, FILTER_BLEND, this.sync);
    const second = run.input(1, amount, FILTER_PASS, this.sync);
    run.follow(amount > 0.5 ? second : first);
  }
}

/** Blends through its three inputs as `blend_amount` goes from -1 to 1. */
export class AnimationNodeBlend3 extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeBlend3, 'AnimationNodeBlend3');
  }

  override readonly [INPUTS]: string[] = ['-blend', 'in', '+blend'];

  override [PARAMETERS](): Record<string, unknown> {
    return { blend_amount: 0 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const amount = Number(run.values.blend_amount);
    run.input(0, Math.max(-amount, 0), FILTER_IGNORE, this.sync);
    run.input(1, 1 - Math.abs(amount), FILTER_IGNORE, this.sync);
    run.input(2, Math.max(amount, 0), FILTER_IGNORE, this.sync);
    run.follow(run.inputs[amount > 0.5 ? 2 : amount < -0.5 ? 0 : 1]);
  }
}

/** Adds `add_amount` of its second input to its first. */
export class AnimationNodeAdd2 extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeAdd2, 'AnimationNodeAdd2');
  }

  override readonly [INPUTS]: string[] = ['in', 'add'];

  override [PARAMETERS](): Record<string, unknown> {
    return { add_amount: 0 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    run.follow(run.input(0, 1, FILTER_IGNORE, this.sync));
    run.input(1, Number(run.values.add_amount), FILTER_PASS, this.sync);
  }
}

/** Adds its first input to its second when `add_amount` is negative, and its third when it is positive. */
export class AnimationNodeAdd3 extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeAdd3, 'AnimationNodeAdd3');
  }

  override readonly [INPUTS]: string[] = ['-add', 'in', '+add'];

  override [PARAMETERS](): Record<string, unknown> {
    return { add_amount: 0 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const amount = Number(run.values.add_amount);
    run.input(0, Math.max(-amount, 0), FILTER_PASS, this.sync);
    run.follow(run.input(1, 1, FILTER_IGNORE, this.sync));
    run.input(2, Math.max(amount, 0), FILTER_PASS, this.sync);
  }
}

/** Takes `sub_amount` of its second input from its first. */
export class AnimationNodeSub2 extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeSub2, 'AnimationNodeSub2');
  }

  override readonly [INPUTS]: string[] = ['in', 'sub'];

  override [PARAMETERS](): Record<string, unknown> {
    return { sub_amount: 0 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    run.input(1, -Number(run.values.sub_amount), FILTER_PASS, this.sync);
    run.follow(run.input(0, 1, FILTER_IGNORE, this.sync));
  }
}
