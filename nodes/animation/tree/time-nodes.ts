import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { AnimationNode, INPUTS, PARAMETERS } from './animation-node.ts';
import { FILTER_IGNORE, type NodeRun, PROCESS_RUN } from './node-run.ts';

/** Multiplies the speed of its input by `scale`. */
export class AnimationNodeTimeScale extends AnimationNode {
  static {
    bind_class(AnimationNodeTimeScale, 'AnimationNodeTimeScale');
  }

  override readonly [INPUTS]: string[] = ['in'];

  override [PARAMETERS](): Record<string, unknown> {
    return { scale: 1 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    if (run.seek < 0) run.step *= Number(run.values.scale);
    run.follow(run.input(0, 1, FILTER_IGNORE, true));
  }
}

const SEEK_MEMBERS = {
  /** Whether a jump counts as time passing, so that it gives root motion. */
  explicit_elapse: property.bool(true).named('is_explicit_elapse'),
};

export interface AnimationNodeTimeSeek extends Members<typeof SEEK_MEMBERS> {}

/** Makes its input jump to the time that `seek_request` is set to. */
export class AnimationNodeTimeSeek extends AnimationNode {
  static {
    bind_class(AnimationNodeTimeSeek, 'AnimationNodeTimeSeek', SEEK_MEMBERS);
  }

  override readonly [INPUTS]: string[] = ['in'];

  override [PARAMETERS](): Record<string, unknown> {
    return { seek_request: -1 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    if (Number(run.values.seek_request) >= 0) {
      run.seek = Number(run.values.seek_request);
      run.external = this.explicit_elapse;
      run.values.seek_request = -1;
    }
    run.follow(run.input(0, 1, FILTER_IGNORE, true));
  }
}
