import { read_transform, write_transform } from '../math/affine-rows.ts';
import { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';

/** The time of an XR frame, in seconds. It is passed as an object because a fractional argument may be boxed. */
export interface FrameTime {
  now: number;
}

const previous = /* @__PURE__ */ new Float64Array(12);
const turn = /* @__PURE__ */ new Float64Array(9);

/** Where something tracked is and how it moves, in plain numbers. The immutable values are made only when read. */
export class Motion {
  /** Three rows of basis x, y, z and origin. */
  readonly rows = new Float64Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]);
  /** Linear velocity, then angular. */
  readonly #velocities = new Float64Array(6);
  #time = Number.NaN;
  #transform: Transform3D | null = Transform3D.IDENTITY;
  #linear: Vector3 | null = Vector3.ZERO;
  #angular: Vector3 | null = Vector3.ZERO;

  get transform(): Transform3D {
    this.#transform ??= read_transform(this.rows, 0);
    return this.#transform;
  }

  set transform(transform: Transform3D) {
    write_transform(this.rows, 0, transform);
    this.#transform = transform;
  }

  get linear_velocity(): Vector3 {
    this.#linear ??= new Vector3(this.#velocities[0], this.#velocities[1], this.#velocities[2]);
    return this.#linear;
  }

  set linear_velocity(velocity: Vector3) {
    this.#linear = velocity;
  }

  get angular_velocity(): Vector3 {
    this.#angular ??= new Vector3(this.#velocities[3], this.#velocities[4], this.#velocities[5]);
    return this.#angular;
  }

  set angular_velocity(velocity: Vector3) {
    this.#angular = velocity;
  }

  /** Moves to the column-major matrix at `offset`, and takes the velocities from the step. */
  follow(matrix: Float32Array, offset: number, time: FrameTime): void {
    const rows = this.rows;
    previous.set(rows);
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 4; column++) rows[row * 4 + column] = matrix[offset + column * 4 + row];
    }
    if (time.now > this.#time) this.#measure(time);
    else if (time.now !== this.#time) this.#velocities.fill(0);
    this.#time = time.now;
    this.#transform = this.#linear = this.#angular = null;
  }

  /** Like `follow`, and prefers the runtime's own velocities, which come from the device's sensors. */
  follow_pose({ transform, linearVelocity, angularVelocity }: XRPose, time: FrameTime): void {
    this.follow(transform.matrix, 0, time);
    if (linearVelocity) this.#take_velocity(linearVelocity, 0);
    if (angularVelocity) this.#take_velocity(angularVelocity, 3);
  }

  /** Makes the next step a jump, with no velocity: after tracking was lost, or the space was reset. */
  interrupt(): void {
    this.#time = Number.NaN;
  }

  #take_velocity(velocity: DOMPointReadOnly, offset: number): void {
    this.#velocities[offset] = velocity.x;
    this.#velocities[offset + 1] = velocity.y;
    this.#velocities[offset + 2] = velocity.z;
  }

  #measure(time: FrameTime): void {
    const rows = this.rows;
    const velocities = this.#velocities;
    const seconds = time.now - this.#time;
    for (let i = 0; i < 3; i++) {
      velocities[i] = (rows[i * 4 + 3] - previous[i * 4 + 3]) / seconds;
      for (let j = 0; j < 3; j++) {
        turn[i * 3 + j] =
          rows[i * 4] * previous[j * 4] + rows[i * 4 + 1] * previous[j * 4 + 1] + rows[i * 4 + 2] * previous[j * 4 + 2];
      }
    }
    // The skew part of a rotation is its axis times the sine of its angle.
    const x = (turn[7] - turn[5]) / 2;
    const y = (turn[2] - turn[6]) / 2;
    const z = (turn[3] - turn[1]) / 2;
    const sine = Math.sqrt(x * x + y * y + z * z);
    const rate = sine > 0 ? Math.atan2(sine, (turn[0] + turn[4] + turn[8] - 1) / 2) / sine / seconds : 0;
    velocities[3] = x * rate;
    velocities[4] = y * rate;
    velocities[5] = z * rate;
  }
}
