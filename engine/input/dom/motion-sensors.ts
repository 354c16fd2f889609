import { Vector3 } from '../../math/vector3.ts';

type Reading = { x?: number | null; y?: number | null; z?: number | null } | null;

/** From the device's own axes to those of the screen as it is turned now. */
function on_screen(reading: Reading): Vector3 {
  const angle = ((screen.orientation?.angle ?? 0) * Math.PI) / 180;
  return new Vector3(reading?.x ?? 0, reading?.y ?? 0, reading?.z ?? 0).rotated(Vector3.BACK, angle);
}

/** A phone's motion sensors. They drain its battery, so they start when a game first reads one. */
class MotionSensors {
  accelerometer = Vector3.ZERO;
  gravity = Vector3.ZERO;
  gyroscope = Vector3.ZERO;
  magnetometer = Vector3.ZERO;
  #listening = false;

  listen(signal: AbortSignal | undefined): this {
    if (signal && !this.#listening) addEventListener('devicemotion', (event) => this.#read(event), { signal });
    this.#listening ||= signal !== undefined;
    return this;
  }

  reset(): void {
    Object.assign(this, new MotionSensors());
    this.#listening = false;
  }

  #read({ accelerationIncludingGravity, acceleration, rotationRate: rate }: DeviceMotionEvent): void {
    // The DOM reports the force that holds the device up; Godot, the pull downwards.
    this.accelerometer = on_screen(accelerationIncludingGravity).neg();
    this.gravity = this.accelerometer.add(on_screen(acceleration));
    this.gyroscope = on_screen({ x: rate?.alpha, y: rate?.beta, z: rate?.gamma }).mul(Math.PI / 180);
  }
}

export const motion_sensors: MotionSensors = /* @__PURE__ */ new MotionSensors();
