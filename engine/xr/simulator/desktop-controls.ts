import type { XRDevice } from 'iwer';
import { Vector3 } from '../../math/vector3.ts';
import type { HelpPanel } from './help-panel.ts';
import type { Side, SimulatedPlayer } from './simulated-player.ts';

const WALK_SPEED = 1.5;
const RADIANS_PER_PIXEL = 0.003;
const METRES_PER_PIXEL = 0.001;
const METRES_PER_WHEEL_STEP = 0.05;

// Keys are named by their place, as `KeyboardEvent.code` names them. `Mouse0` and `Mouse1` are the left and right buttons.
const BUTTONS: Record<Side, Record<string, string>> = {
  left: { trigger: 'KeyQ', squeeze: 'KeyE', 'x-button': 'Digit1', 'y-button': 'Digit2', thumbstick: 'Digit5' },
  right: { trigger: 'Mouse0', squeeze: 'Mouse1', 'a-button': 'Digit3', 'b-button': 'Digit4', thumbstick: 'Digit6' },
};
/** Left, right, forward, back. */
const STICKS: Record<Side, string[]> = {
  left: ['KeyJ', 'KeyL', 'KeyI', 'KeyK'],
  right: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
};
const ARM_KEYS: Record<Side, string> = { left: 'KeyZ', right: 'KeyX' };
const WALK_KEYS = ['KeyA', 'KeyD', 'KeyF', 'KeyR', 'KeyW', 'KeyS'];
const SIDES = ['left', 'right'] as const;

/** Turns the mouse and the keyboard into the simulated player's movements and buttons. */
export class DesktopControls {
  readonly #device: XRDevice;
  readonly #player: SimulatedPlayer;
  readonly #commands: Record<string, () => void>;
  readonly #held_keys: Set<string>;
  readonly #down = new Set<string>();
  /** Pressed since the last frame, so that a tap shorter than a frame still counts. */
  readonly #tapped = new Set<string>();
  #has_changed = false;
  #pointer: { x: number; y: number } | null = null;

  constructor(device: XRDevice, player: SimulatedPlayer, help: HelpPanel, signal: AbortSignal) {
    this.#device = device;
    this.#player = player;
    this.#commands = {
      KeyB: () => player.rest_arms(),
      KeyC: () => player.recenter(),
      KeyH: () => help.toggle(),
      KeyM: () => device.updateVisibilityState(device.visibilityState === 'visible' ? 'visible-blurred' : 'visible'),
      KeyT: () => {
        device.primaryInputMode = device.primaryInputMode === 'hand' ? 'controller' : 'hand';
      },
      KeyV: () => {
        device.stereoEnabled = !device.stereoEnabled;
      },
    };
    const per_side = SIDES.flatMap((side) => [...Object.values(BUTTONS[side]), ...STICKS[side], ARM_KEYS[side]]);
    this.#held_keys = new Set([...WALK_KEYS, ...per_side]);

    const surface = device.canvasContainer;
    surface.style.touchAction = 'none';
    for (const type of ['keydown', 'keyup'] as const) {
      addEventListener(type, (event) => this.#on_key(event), { signal, capture: true });
    }
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'] as const) {
      surface.addEventListener(type, (event) => this.#on_pointer(event), { signal });
    }
    surface.addEventListener('wheel', (event) => this.#on_wheel(event), { signal, passive: false });
    surface.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    addEventListener('blur', () => this.#release_all(), { signal });
  }

  update(delta: number): void {
    if (this.#has_changed) this.#press_buttons();
    if (this.#down.size > 0) {
      const step = new Vector3(this.#axis(WALK_KEYS, 0), this.#axis(WALK_KEYS, 2), this.#axis(WALK_KEYS, 4));
      this.#player.walk(step.limit_length(1).mul(WALK_SPEED * delta));
    }
    this.#player.place();
  }

  #press_buttons(): void {
    for (const side of SIDES) {
      const controller = this.#device.controllers[side];
      for (const [name, key] of Object.entries(BUTTONS[side])) controller?.updateButtonValue(name, this.#value(key));
      const [x, y] = [this.#axis(STICKS[side], 0), this.#axis(STICKS[side], 2)];
      const length = Math.hypot(x, y) || 1;
      controller?.updateAxes('thumbstick', x / length, y / length);
      const hand = this.#device.hands[side];
      hand?.updatePinchValue(this.#value(BUTTONS[side].trigger));
      // The pointing pose curls the last three fingers, which is a grasp.
      if (hand) hand.poseId = this.#value(BUTTONS[side].squeeze) ? 'point' : 'default';
    }
    this.#has_changed = this.#tapped.size > 0;
    this.#tapped.clear();
  }

  #value(key: string): number {
    return this.#down.has(key) || this.#tapped.has(key) ? 1 : 0;
  }

  /** -1 for the key at `index`, 1 for the one after it. */
  #axis(keys: readonly string[], index: number): number {
    return this.#value(keys[index + 1]) - this.#value(keys[index]);
  }

  #set(key: string, is_down: boolean): void {
    if (is_down === this.#down.has(key)) return;
    if (is_down) this.#tapped.add(key);
    if (is_down) this.#down.add(key);
    else this.#down.delete(key);
    this.#has_changed = true;
  }

  #release_all(): void {
    for (const key of this.#down) this.#set(key, false);
  }

  #on_key(event: KeyboardEvent): void {
    const { code, type, repeat } = event;
    const is_down = type === 'keydown';
    if (is_down && (event.ctrlKey || event.metaKey || event.altKey)) return;
    // A key that went down before the session is the game's to release.
    if (!is_down && !this.#down.has(code)) return;
    if (this.#held_keys.has(code)) this.#set(code, is_down);
    else if (!this.#commands[code]) return;
    else if (!repeat) this.#commands[code]();
    // A headset has no keyboard, so the game does not hear the keys that stand in for one.
    event.preventDefault();
    event.stopPropagation();
  }

  #on_pointer(event: PointerEvent): void {
    const surface = this.#device.canvasContainer;
    const is_locked = document.pointerLockElement === surface;
    const last = event.type === 'pointermove' ? this.#pointer : null;
    this.#pointer = { x: event.clientX, y: event.clientY };
    this.#set('Mouse0', (event.buttons & 1) !== 0);
    this.#set('Mouse1', (event.buttons & 2) !== 0);
    if (event.type === 'pointerdown' && event.pointerType === 'mouse' && !is_locked) {
      // Where the browser refuses the lock, dragging still turns the head.
      Promise.resolve(surface.requestPointerLock?.()).catch(() => {});
    }
    if (!last) return;
    const right = is_locked ? event.movementX : event.clientX - last.x;
    const down = is_locked ? event.movementY : event.clientY - last.y;
    const sides = this.#chosen_arms();
    for (const side of sides) {
      if (event.shiftKey) this.#player.point(side, right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
      else this.#player.reach(side, new Vector3(right, -down, 0).mul(METRES_PER_PIXEL));
    }
    if (sides.length === 0 && (is_locked || event.buttons)) {
      this.#player.look(right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    }
  }

  #on_wheel(event: WheelEvent): void {
    event.preventDefault();
    const sides = this.#chosen_arms();
    const step = new Vector3(0, 0, Math.sign(event.deltaY || event.deltaX) * METRES_PER_WHEEL_STEP);
    for (const side of sides.length > 0 ? sides : ['right' as const]) this.#player.reach(side, step);
  }

  #chosen_arms(): Side[] {
    return SIDES.filter((side) => this.#down.has(ARM_KEYS[side]));
  }
}
