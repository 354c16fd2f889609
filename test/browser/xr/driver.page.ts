import { metaQuest3, XRDevice, type XRDeviceConfig, XRWebGLLayer } from 'iwer';
import { Basis, Vector3, XRServer } from 'pozzo';
import { page_display } from '../../../nodes/xr/headset-host.ts';
import { FramePump } from './frame-pump.ts';

export { BindingDouble } from './binding-double.ts';
export { FramePump, page_display };

type Side = 'left' | 'right';
type Triple = [number, number, number];
type Button = 'trigger' | 'squeeze' | 'thumbstick' | 'a-button' | 'b-button' | 'x-button' | 'y-button';

/**
 * Plays the part of a person in a Quest 3, through IWER's inputs alone. It owns the page's animation frames: the game
 * runs only inside `frames` and the other awaited calls, at exactly 72 frames a second. Positions are in metres from
 * the origin on the floor. Start the game without `manual`.
 */
export class XRDriver {
  readonly device: XRDevice;
  /** Every vibration so far, with its duration in milliseconds. */
  readonly pulses: { side: Side; amplitude: number; duration: number }[] = [];
  /** Set to false to skip the pixels, which are slow, while the game plays. */
  drawing = true;
  readonly #pump = new FramePump();

  constructor(config: Partial<XRDeviceConfig> = {}) {
    this.device = new XRDevice({ ...metaQuest3, ...config }, { stereoEnabled: true });
    this.device.installRuntime({ forceInstall: true });
    this.device.canvasContainer.id = 'headset';
    for (const side of ['left', 'right'] as const) {
      const [actuator] = this.device.controllers[side]?.inputSource.gamepad?.hapticActuators ?? [];
      if (!actuator) continue;
      actuator.pulse = async (amplitude, duration) => this.pulses.push({ side, amplitude, duration }) > 0;
    }
    const get_viewport = XRWebGLLayer.prototype.getViewport;
    const driver = this;
    XRWebGLLayer.prototype.getViewport = function (view) {
      return driver.drawing ? get_viewport.call(this, view) : { x: 0, y: 0, width: 0, height: 0 };
    };
  }

  frames(count = 1): Promise<void> {
    return this.#pump.run(count);
  }

  seconds(seconds: number): Promise<void> {
    return this.frames(Math.round(seconds / this.#pump.delta));
  }

  /** Runs frames, with real time between them for downloads, until the condition holds. */
  async until(condition: () => unknown, timeout = 30_000): Promise<void> {
    const deadline = Date.now() + timeout;
    const { drawing } = this;
    this.drawing = false;
    while (!condition()) {
      if (Date.now() > deadline) throw new Error(`It never came true: ${condition}`);
      await this.frames();
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    this.drawing = drawing;
  }

  /** Clicks the Enter VR button, and runs frames until the session has focus. */
  async enter(): Promise<void> {
    const openxr = XRServer.find_interface('OpenXR');
    const button = () => document.querySelector<HTMLButtonElement>('#pozzo-enter-vr');
    await this.until(button);
    button()?.click();
    await this.until(() => openxr.get_session_state() === 5);
  }

  /** Ends the session as the headset's own menu does. */
  async leave(): Promise<void> {
    await this.device.activeSession?.end();
    await this.frames();
  }

  /** Draws one whole frame, with every pipeline ready. Then take `page.screenshot(name, '#headset')`. */
  async draw(): Promise<void> {
    const { renderer } = page_display() ?? {};
    const { drawing } = this;
    this.drawing = true;
    // Earlier frames may have left pipelines compiling.
    await renderer?.gpu?.compiler.settled();
    if (renderer) renderer.whole_frames = true;
    await this.frames();
    if (renderer) renderer.whole_frames = false;
    this.drawing = drawing;
  }

  /** Puts the head or a hand at a point, facing `target` if there is one. It shows in the next frame. */
  place(part: 'head' | Side, at: Triple, target?: Triple): void {
    const { device } = this;
    for (const each of part === 'head' ? [device] : [device.controllers[part], device.hands[part]]) {
      each?.position.set(...at);
      if (!target) continue;
      const { x, y, z, w } = Basis.looking_at(new Vector3(...target).sub(new Vector3(...at))).get_rotation_quaternion();
      each?.quaternion.set(x, y, z, w);
    }
  }

  /** Moves the head or a hand in a straight line at a steady speed. */
  async move(part: 'head' | Side, to: Triple, seconds: number): Promise<void> {
    const { x, y, z } = (part === 'head' ? this.device : this.#controller(part)).position;
    const count = Math.max(Math.round(seconds / this.#pump.delta), 1);
    for (let step = 1; step <= count; step++) {
      this.place(part, [x, y, z].map((from, axis) => from + ((to[axis] - from) * step) / count) as Triple);
      await this.frames();
    }
  }

  /** Sets a button, and runs a frame. */
  press(side: Side, button: Button, value = 1): Promise<void> {
    this.#controller(side).updateButtonValue(button, value);
    return this.frames();
  }

  release(side: Side, button: Button): Promise<void> {
    return this.press(side, button, 0);
  }

  async click(side: Side, button: Button): Promise<void> {
    await this.press(side, button);
    await this.release(side, button);
  }

  /** Holds a stick, with +Y forward, and runs a frame. */
  stick(side: Side, x: number, y: number): Promise<void> {
    this.#controller(side).updateAxes('thumbstick', x, -y);
    return this.frames();
  }

  /** Opens (false) or closes (true) the headset's own menu. */
  focus(focused: boolean): Promise<void> {
    this.device.updateVisibilityState(focused ? 'visible' : 'visible-blurred');
    return this.frames();
  }

  connect(side: Side, connected: boolean): Promise<void> {
    this.#controller(side).connected = connected;
    return this.frames();
  }

  use(mode: 'hand' | 'controller'): Promise<void> {
    this.device.primaryInputMode = mode;
    return this.frames();
  }

  recenter(): Promise<void> {
    this.device.recenter();
    return this.frames();
  }

  #controller(side: Side) {
    const controller = this.device.controllers[side];
    if (!controller) throw new Error(`The device has no ${side} controller.`);
    return controller;
  }
}
