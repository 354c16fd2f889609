import type { FrameTime } from '../motion.ts';

/** What a duration of zero or less, OpenXR's "shortest possible", comes to. */
const SHORTEST_PULSE_MS = 10;

interface Actuator {
  pulse?(amplitude: number, milliseconds: number): Promise<unknown>;
  playEffect?(type: 'dual-rumble', parameters: GamepadEffectParameters): Promise<unknown>;
}

/** A device's vibration. Delays run on the session's clock, so that no timer outlives the session. */
export class Haptics {
  #actuator: Actuator | null = null;
  #waiting: { at: number; amplitude: number; duration: number } | null = null;
  #busy_until = 0;
  readonly #time: FrameTime;

  constructor(time: FrameTime) {
    this.#time = time;
  }

  /** Stops any pulse, and takes the actuator of another gamepad. */
  use(gamepad: Gamepad | null | undefined): void {
    this.stop();
    const actuators: { hapticActuators?: readonly Actuator[]; vibrationActuator?: Actuator } = gamepad ?? {};
    this.#actuator = actuators.hapticActuators?.[0] ?? actuators.vibrationActuator ?? null;
  }

  /** Replaces the pulse that is running or waiting. Times are in seconds. */
  pulse(amplitude: number, duration: number, delay: number): void {
    if (delay > 0) {
      this.stop();
      this.#waiting = { at: this.#time.now + delay, amplitude, duration };
    } else this.#play(amplitude, duration);
  }

  update(): void {
    const waiting = this.#waiting;
    if (waiting && this.#time.now >= waiting.at) this.#play(waiting.amplitude, waiting.duration);
  }

  stop(): void {
    this.#waiting = null;
    if (this.#time.now < this.#busy_until) this.#play(0, 0);
  }

  #play(amplitude: number, seconds: number): void {
    const strength = Math.min(Math.max(amplitude, 0), 1);
    const duration = seconds > 0 ? seconds * 1000 : SHORTEST_PULSE_MS;
    this.#waiting = null;
    this.#busy_until = strength > 0 ? this.#time.now + duration / 1000 : 0;
    const played = this.#actuator?.pulse
      ? this.#actuator.pulse(strength, duration)
      : this.#actuator?.playEffect?.('dual-rumble', { duration, strongMagnitude: strength, weakMagnitude: strength });
    // A device that cannot vibrate just now rejects, and OpenXR lets a runtime ignore such a request.
    played?.catch(() => {});
  }
}
