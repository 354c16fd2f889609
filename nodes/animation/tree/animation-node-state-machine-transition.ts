import { Resource } from '../../../engine/io/resource.ts';
import { warn_once } from '../../../engine/log.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import type { Curve } from '../../resources/curve.ts';
import { compile_expression, type Evaluator, is_true } from './advance-expression.ts';
import type { NodeRun } from './node-run.ts';

/** `[IS_DUE](run)`: whether an automatic transition's condition and expression both hold. */
export const IS_DUE: unique symbol = Symbol('is_due');

const MEMBERS = {
  /** The seconds of cross-fade. */
  xfade_time: property.float(0),
  /** The shape of the fade; null is a straight line. */
  xfade_curve: property.object<Curve>('Curve'),
  /** Lets `SWITCH_MODE_AT_END` leave a looping state at the end of a round. */
  break_loop_at_end: property.bool(false).named('is_loop_broken_at_end'),
  /** Starts the next state from its beginning. */
  reset: property.bool(true).named('is_reset'),
  /** Lower ones are preferred, by `travel` and among automatic transitions. */
  priority: property.int(1),
  /** When and where the next state starts: a `SWITCH_MODE_*` constant. */
  switch_mode: property.int(0),
  /** What may take it: an `ADVANCE_MODE_*` constant. */
  advance_mode: property.int(1),
  /** An automatic transition waits for the tree's `parameters/conditions/<name>` to be true. */
  advance_condition: property.string_name(),
  /** An automatic transition waits for this to be true of the tree's `advance_expression_base_node`. */
  advance_expression: property.string(),
  /** Emitted when `advance_condition` changes. */
  advance_condition_changed: signal(),
};

export interface AnimationNodeStateMachineTransition extends Members<typeof MEMBERS> {}

/** A way from one state of a state machine to another. */
export class AnimationNodeStateMachineTransition extends Resource {
  static {
    bind_class(AnimationNodeStateMachineTransition, 'AnimationNodeStateMachineTransition', MEMBERS);
  }

  /** Switches at once. */
  static readonly SWITCH_MODE_IMMEDIATE = 0;
  /** Switches at once, to the time that the old state had reached. */
  static readonly SWITCH_MODE_SYNC = 1;
  /** Waits for the old state to end. */
  static readonly SWITCH_MODE_AT_END = 2;
  /** It is never taken. */
  static readonly ADVANCE_MODE_DISABLED = 0;
  /** Only `travel` takes it. */
  static readonly ADVANCE_MODE_ENABLED = 1;
  /** It is taken as soon as its condition and expression hold. */
  static readonly ADVANCE_MODE_AUTO = 2;

  #evaluate: Evaluator | null = null;
  #parameter = '';

  [IS_DUE]({ values, frame: { tree } }: NodeRun): boolean {
    if (this.advance_mode !== AnimationNodeStateMachineTransition.ADVANCE_MODE_AUTO) return false;
    if (this.#parameter && !values[this.#parameter]) return false;
    if (!this.advance_expression.trim()) return true;
    try {
      this.#evaluate ??= compile_expression(this.advance_expression);
      const base = tree.get_node_or_null(tree.advance_expression_base_node);
      if (!base) throw new Error('there is no base node');
      return is_true(this.#evaluate(base));
    } catch (error) {
      const reason = error instanceof Error ? error.message : error;
      warn_once(
        `The advance_expression "${this.advance_expression}" in ${tree[DESCRIBE]()} counts as false: ${reason}. Check it and advance_expression_base_node.`,
      );
      return false;
    }
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    this.#evaluate = null;
    this.#parameter = this.advance_condition && `conditions/${this.advance_condition}`;
    if (name === 'advance_condition') emit(this, 'advance_condition_changed');
  }
}
