import { device_state } from '../input/device-state.ts';
import { cursor } from '../input/dom/cursor.ts';
import { start_input } from '../input/input-feed.ts';
import { push_warning, warn_once } from '../log.ts';
import { engine_state } from '../main/engine-state.ts';
import { Vector2i } from '../math/vector2i.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';

/** The class of `DisplayServer`. A page has one window and one screen, so the arguments that pick one are ignored. */
export class DisplayServerSingleton extends GodotObject {
  static {
    bind_class(DisplayServerSingleton, 'DisplayServer', {}, { abstract: true });
  }

  readonly MAIN_WINDOW_ID = 0;
  readonly SCREEN_OF_MAIN_WINDOW = -1;
  readonly WINDOW_MODE_WINDOWED = 0;
  readonly WINDOW_MODE_MINIMIZED = 1;
  readonly WINDOW_MODE_MAXIMIZED = 2;
  readonly WINDOW_MODE_FULLSCREEN = 3;
  readonly WINDOW_MODE_EXCLUSIVE_FULLSCREEN = 4;
  readonly VSYNC_DISABLED = 0;
  readonly VSYNC_ENABLED = 1;
  readonly VSYNC_ADAPTIVE = 2;
  readonly VSYNC_MAILBOX = 3;
  readonly MOUSE_MODE_VISIBLE = 0;
  readonly MOUSE_MODE_HIDDEN = 1;
  readonly MOUSE_MODE_CAPTURED = 2;
  readonly MOUSE_MODE_CONFINED = 3;
  readonly MOUSE_MODE_CONFINED_HIDDEN = 4;

  #vsync_mode: int = 1;
  #clipboard = '';

  /** "web", or "headless" when the tree has no canvas. */
  get_name(): string {
    return engine_state.canvas ? 'web' : 'headless';
  }

  /** The canvas's size in pixels; zero when headless. */
  window_get_size(_window_id: int = 0): Vector2i {
    return new Vector2i(engine_state.canvas?.width ?? 0, engine_state.canvas?.height ?? 0);
  }

  /** Sets the page's title. */
  window_set_title(title: string, _window_id: int = 0): void {
    if (engine_state.canvas) document.title = title;
  }

  /** Whether the page has the keyboard focus. */
  window_is_focused(_window_id: int = 0): boolean {
    return engine_state.canvas === null || document.hasFocus();
  }

  /** `WINDOW_MODE_FULLSCREEN` or `WINDOW_MODE_WINDOWED`. */
  window_get_mode(_window_id: int = 0): int {
    return engine_state.canvas?.matches(':fullscreen') ? this.WINDOW_MODE_FULLSCREEN : this.WINDOW_MODE_WINDOWED;
  }

  /** Enters or leaves full screen. Browsers allow entering only soon after a click or a key press. */
  window_set_mode(mode: int, _window_id: int = 0): void {
    if (mode >= this.WINDOW_MODE_FULLSCREEN) {
      engine_state.canvas?.requestFullscreen?.().catch(() => {
        push_warning('The browser refused full screen. Ask for it from _input, on a click or a key press.');
      });
    } else if (mode !== this.WINDOW_MODE_WINDOWED) warn_once('A page cannot minimize or maximize its window.');
    else if (this.window_get_mode() !== mode) document.exitFullscreen();
  }

  /** Keeps the mode for XR start scripts, which turn it off so that the headset paces the frames. Here it always does. */
  window_set_vsync_mode(vsync_mode: int, _window_id: int = 0): void {
    this.#vsync_mode = vsync_mode;
  }

  /** The mode last set. */
  window_get_vsync_mode(_window_id: int = 0): int {
    return this.#vsync_mode;
  }

  /** 1, or 0 when headless. */
  get_screen_count(): int {
    return engine_state.canvas ? 1 : 0;
  }

  /** The screen's size in pixels; zero when headless. */
  screen_get_size(_screen: int = -1): Vector2i {
    const scale = this.screen_get_scale();
    return engine_state.canvas ? new Vector2i(screen.width * scale, screen.height * scale) : Vector2i.ZERO;
  }

  /** The device pixel ratio. */
  screen_get_scale(_screen: int = -1): float {
    return engine_state.canvas ? devicePixelRatio : 1;
  }

  /** Pixels per CSS inch. */
  screen_get_dpi(_screen: int = -1): int {
    return Math.round(96 * this.screen_get_scale());
  }

  /** -1, Godot's value for unknown: browsers do not tell. A headset's rate is on its XR interface. */
  screen_get_refresh_rate(_screen: int = -1): float {
    return -1;
  }

  /** Whether the device has a touch screen. */
  is_touchscreen_available(): boolean {
    return engine_state.canvas !== null && navigator.maxTouchPoints > 0;
  }

  /** Whether the player prefers dark themes. */
  is_dark_mode(): boolean {
    return engine_state.canvas !== null && matchMedia('(prefers-color-scheme: dark)').matches;
  }

  /** Sets `Input.mouse_mode`. */
  mouse_set_mode(mouse_mode: int): void {
    start_input();
    cursor.mode = mouse_mode;
  }

  /** Reads `Input.mouse_mode`. */
  mouse_get_mode(): int {
    return cursor.mode;
  }

  /** Where the mouse last was over the canvas, in pixels. */
  mouse_get_position(): Vector2i {
    start_input();
    return new Vector2i(device_state.mouse_position.x, device_state.mouse_position.y);
  }

  /** Copies text to the system's clipboard. Browsers allow it only soon after a click or a key press. */
  clipboard_set(clipboard: string): void {
    this.#clipboard = clipboard;
    if (!engine_state.canvas) return;
    navigator.clipboard?.writeText(clipboard).catch(() => {
      push_warning('The browser refused the clipboard. Write to it from _input, on a click or a key press.');
    });
  }

  /** The text that the game last copied. A page cannot read the system's clipboard without waiting for leave. */
  clipboard_get(): string {
    return this.#clipboard;
  }
}

/** The canvas, the screen and the clipboard. */
export const DisplayServer: DisplayServerSingleton = /* @__PURE__ */ new DisplayServerSingleton();
