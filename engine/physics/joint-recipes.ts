import type Jolt from 'jolt-physics/wasm';
import { Basis } from '../math/basis.ts';
import { EULER_ORDER_ZYX } from '../math/euler-order.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import { to_point, to_rotation, to_vector } from './jolt-values.ts';
import type { JointRecipe } from './physics-joint.ts';

// Godot measures a joint's angles clockwise and Jolt counter-clockwise, hence the minus signs in this file.

/** The least and the greatest value allowed; null, or the wrong way round, for no limit. */
export type Range = readonly [lower: number, upper: number] | null;

/** What drives one axis of a 6DOF joint. */
export interface AxisDrive {
  readonly limit: Range;
  readonly motor: { readonly velocity: number; readonly limit: number } | null;
  readonly spring: { readonly stiffness: number; readonly damping: number; readonly rest: number } | null;
}

/** Jolt wants a range around zero: so the first frame is moved to the middle. */
function centered(range: Range): { middle: number; reach: number } | null {
  if (!range || range[0] > range[1]) return null;
  return { middle: (range[0] + range[1]) / 2, reach: (range[1] - range[0]) / 2 };
}

function local<T extends { mSpace: Jolt.EConstraintSpace }>(settings: T): T {
  settings.mSpace = jolt.EConstraintSpace_LocalToBodyCOM;
  return settings;
}

function welded(first: Transform3D, second: Transform3D): Jolt.FixedConstraintSettings {
  const settings = local(new jolt.FixedConstraintSettings());
  for (const [end, { origin, basis }] of ends(first, second)) {
    settings[`mPoint${end}`] = to_point(origin);
    settings[`mAxisX${end}`] = to_vector(basis.x);
    settings[`mAxisY${end}`] = to_vector(basis.y);
  }
  return settings;
}

function ends(first: Transform3D, second: Transform3D): [1 | 2, Transform3D][] {
  return [
    [1, first],
    [2, second],
  ];
}

/** Holds two points together. */
export function pin_recipe(): JointRecipe {
  return {
    settings(first, second) {
      const settings = local(new jolt.PointConstraintSettings());
      for (const [end, { origin }] of ends(first, second)) settings[`mPoint${end}`] = to_point(origin);
      return settings;
    },
  };
}

/** Turns about the frames' Z axis. */
export function hinge_recipe(limit: Range, motor: { velocity: number; max_impulse: number } | null): JointRecipe {
  const { middle, reach } = centered(limit) ?? { middle: 0, reach: Math.PI };
  return {
    settings(first, second) {
      const turned = first.rotated_local(Vector3.BACK, -middle);
      if (reach === 0) return welded(turned, second);
      const settings = local(new jolt.HingeConstraintSettings());
      for (const [end, { origin, basis }] of ends(turned, second)) {
        settings[`mPoint${end}`] = to_point(origin);
        settings[`mHingeAxis${end}`] = to_vector(basis.z);
        settings[`mNormalAxis${end}`] = to_vector(basis.x);
      }
      settings.mLimitsMax = Math.min(reach, Math.PI);
      settings.mLimitsMin = -settings.mLimitsMax;
      return settings;
    },
    drive(constraint, delta) {
      if (!motor || reach === 0) return;
      const hinge = jolt.castObject(constraint, jolt.HingeConstraint);
      limit_motor(hinge.GetMotorSettings(), motor.max_impulse / delta);
      hinge.SetMotorState(jolt.EMotorState_Velocity);
      hinge.SetTargetAngularVelocity(-motor.velocity);
    },
  };
}

/** Slides along the frames' X axis. */
export function slider_recipe(limit: Range): JointRecipe {
  const range = centered(limit);
  return {
    settings(first, second) {
      const moved = first.translated_local(new Vector3(range?.middle ?? 0, 0, 0));
      if (range?.reach === 0) return welded(moved, second);
      const settings = local(new jolt.SliderConstraintSettings());
      for (const [end, { origin, basis }] of ends(moved, second)) {
        settings[`mPoint${end}`] = to_point(origin);
        settings[`mSliderAxis${end}`] = to_vector(basis.x);
        settings[`mNormalAxis${end}`] = to_vector(basis.z);
      }
      if (range) [settings.mLimitsMin, settings.mLimitsMax] = [-range.reach, range.reach];
      return settings;
    },
  };
}

/** Swings within a cone around the frames' X axis, and twists about it. */
export function cone_twist_recipe(swing: number, twist: number): JointRecipe {
  const span = (angle: number): number => (angle >= 0 && angle <= Math.PI ? angle : Math.PI);
  return {
    settings(first, second) {
      const settings = local(new jolt.SwingTwistConstraintSettings());
      for (const [end, { origin, basis }] of ends(first, second)) {
        settings[`mPosition${end}`] = to_point(origin);
        settings[`mTwistAxis${end}`] = to_vector(basis.x);
        settings[`mPlaneAxis${end}`] = to_vector(basis.z);
      }
      settings.mNormalHalfConeAngle = settings.mPlaneHalfConeAngle = span(swing);
      settings.mTwistMinAngle = -span(twist);
      settings.mTwistMaxAngle = span(twist);
      return settings;
    },
  };
}

/** `axes` are the three linear ones, then the three angular ones. */
export function six_dof_recipe(axes: readonly AxisDrive[]): JointRecipe {
  const vector = (from: number, read: (axis: AxisDrive) => number | undefined): Vector3 =>
    new Vector3(read(axes[from]) ?? 0, read(axes[from + 1]) ?? 0, read(axes[from + 2]) ?? 0);
  return {
    settings(first, second) {
      const settings = local(new jolt.SixDOFConstraintSettings());
      for (const [end, { origin, basis }] of ends(first, second)) {
        settings[`mPosition${end}`] = to_point(origin);
        settings[`mAxisX${end}`] = to_vector(basis.x);
        settings[`mAxisY${end}`] = to_vector(basis.y);
      }
      settings.mSwingType = jolt.ESwingType_Pyramid;
      for (const [i, { limit }] of axes.entries()) {
        if (!limit || limit[0] > limit[1]) settings.MakeFreeAxis(i);
        else if (i < 3) settings.SetLimitedAxis(i, limit[0], limit[1]);
        else settings.SetLimitedAxis(i, -limit[1], -limit[0]);
      }
      return settings;
    },
    drive(constraint) {
      const joint = jolt.castObject(constraint, jolt.SixDOFConstraint);
      for (const [i, { motor, spring }] of axes.entries()) {
        const settings = joint.GetMotorSettings(i);
        if (motor) {
          limit_motor(settings, motor.limit);
          joint.SetMotorState(i, jolt.EMotorState_Velocity);
        } else if (spring) {
          settings.mSpringSettings.mMode = jolt.ESpringMode_StiffnessAndDamping;
          settings.mSpringSettings.mStiffness = spring.stiffness;
          settings.mSpringSettings.mDamping = spring.damping;
          joint.SetMotorState(i, jolt.EMotorState_Position);
        }
      }
      joint.SetTargetVelocityCS(to_vector(vector(0, (axis) => axis.motor?.velocity)));
      joint.SetTargetAngularVelocityCS(to_vector(vector(3, (axis) => axis.motor?.velocity).neg()));
      joint.SetTargetPositionCS(to_vector(vector(0, (axis) => axis.spring?.rest)));
      const rest = Basis.from_euler(vector(3, (axis) => axis.spring?.rest).neg(), EULER_ORDER_ZYX);
      joint.SetTargetOrientationCS(to_rotation(rest.get_rotation_quaternion()));
    },
  };
}

function limit_motor(motor: Jolt.MotorSettings, limit: number): void {
  motor.mMaxForceLimit = motor.mMaxTorqueLimit = limit;
  motor.mMinForceLimit = motor.mMinTorqueLimit = -limit;
}
