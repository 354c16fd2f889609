import type { XRDevice } from 'iwer';
import { Basis } from '../../math/basis.ts';
import { clampf } from '../../math/scalar.ts';
import { Vector3 } from '../../math/vector3.ts';

export type Side = 'left' | 'right';

const EYE_HEIGHT = 1.6;
const STEEPEST = Math.PI / 2 - 0.01;
/** Resting hands point at whatever is this far ahead of the head, in metres. */
const AIM_DISTANCE = 4;
const ARM_LENGTH = 0.9;

type Placed = Pick<XRDevice, 'position' | 'quaternion'>;

/** A hand, in the head's space. */
class Arm {
  offset: Vector3;
  yaw: number;
  pitch: number;

  constructor(side: Side) {
    this.offset = new Vector3(side === 'left' ? -0.18 : 0.18, -0.2, -0.4);
    this.yaw = Math.atan2(this.offset.x, AIM_DISTANCE);
    this.pitch = Math.atan2(-this.offset.y, AIM_DISTANCE);
  }
}

/** A head and two hands that go where it goes. */
export class SimulatedPlayer {
  readonly #device: XRDevice;
  #position = new Vector3(0, EYE_HEIGHT, 0);
  #yaw = 0;
  #pitch = 0;
  #arms = { left: new Arm('left'), right: new Arm('right') };
  #has_moved = true;

  constructor(device: XRDevice) {
    this.#device = device;
  }

  /** Moves by metres to the right, up and backwards, on the level. */
  walk(step: Vector3): void {
    const moved = this.#position.add(step.rotated(Vector3.UP, this.#yaw));
    this.#position = moved.with_y(clampf(moved.y, 0.2, 2.5));
    this.#has_moved = true;
  }

  /** Turns the head by radians to the right and down. */
  look(right: number, down: number): void {
    this.#yaw -= right;
    this.#pitch = clampf(this.#pitch - down, -STEEPEST, STEEPEST);
    this.#has_moved = true;
  }

  /** Moves a hand by metres to the right, up and backwards, as the head sees it. */
  reach(side: Side, step: Vector3): void {
    this.#arms[side].offset = this.#arms[side].offset.add(step).limit_length(ARM_LENGTH);
    this.#has_moved = true;
  }

  /** Turns a hand by radians to the right and down. */
  point(side: Side, right: number, down: number): void {
    this.#arms[side].yaw -= right;
    this.#arms[side].pitch -= down;
    this.#has_moved = true;
  }

  rest_arms(): void {
    this.#arms = { left: new Arm('left'), right: new Arm('right') };
    this.#has_moved = true;
  }

  /** Does what holding the system button does: the player is at the origin again, facing forward. */
  recenter(): void {
    this.#device.recenter();
    this.#position = new Vector3(0, this.#position.y, 0);
    this.#yaw = 0;
    this.#has_moved = true;
  }

  /** Gives the device the poses, if they have changed. */
  place(): void {
    if (!this.#has_moved) return;
    this.#has_moved = false;
    const head = Basis.from_euler(new Vector3(this.#pitch, this.#yaw, 0));
    put(this.#device, this.#position, head);
    for (const side of ['left', 'right'] as const) {
      const { offset, yaw, pitch } = this.#arms[side];
      const basis = head.mul(Basis.from_euler(new Vector3(pitch, yaw, 0)));
      for (const input of [this.#device.controllers[side], this.#device.hands[side]]) {
        if (input) put(input, this.#position.add(head.mul(offset)), basis);
      }
    }
  }
}

function put(target: Placed, at: Vector3, basis: Basis): void {
  const { x, y, z, w } = basis.get_rotation_quaternion();
  target.position.set(at.x, at.y, at.z);
  target.quaternion.set(x, y, z, w);
}
