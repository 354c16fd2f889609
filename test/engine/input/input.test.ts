import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as pozzo from '../../../index.ts';

const { Input, InputMap, Vector2, KEY_J, KEY_K } = pozzo;

const make = (type, fields) => Object.assign(pozzo.ClassDB.instantiate(`InputEvent${type}`), fields);
const key = (keycode, pressed, shift_pressed = false, echo = false) =>
  make('Key', { keycode, pressed, shift_pressed, echo });
const stick = (axis, axis_value) => make('JoypadMotion', { axis, axis_value });

function feed(...events) {
  for (const event of events) Input.parse_input_event(event);
  Input.flush_buffered_events();
}

class Recorder extends pozzo.Node {
  events = [];
  _input(event) {
    this.events.push(event);
  }
}

async function record() {
  const scene = new Recorder();
  return { tree: await pozzo.start({ scene, manual: true }), events: scene.events };
}

afterEach(() => {
  pozzo.Engine.get_main_loop()?.quit();
  vi.restoreAllMocks();
});

test('actions give the results that Godot gave for input-actions.gd', async () => {
  const lines = [];
  const say = (...values) => lines.push(values.join(' '));
  const state = (label, action) => {
    const strengths = [Input.get_action_strength(action), Input.get_action_raw_strength(action)];
    say(
      label,
      Input.is_action_pressed(action),
      Input.is_action_pressed(action, true),
      ...strengths.map((x) => x.toFixed(3)),
    );
  };
  class Case extends pozzo.Node {
    frame = 0;
    _ready() {
      InputMap.add_action('jump');
      for (const code of [KEY_J, KEY_J, KEY_K]) InputMap.action_add_event('jump', key(code, false));
      InputMap.add_action('dash');
      InputMap.action_add_event('dash', key(KEY_J, false, true));
      say(`${InputMap.get_action_description('jump')},`, Math.fround(InputMap.action_get_deadzone('jump')).toFixed(14));
      for (const event of [
        key(KEY_J, true),
        key(KEY_J, true, true),
        key(KEY_J, false),
        key(KEY_J, true, false, true),
      ]) {
        const answers = [event.is_action('dash'), event.is_action('jump', true), event.is_action_pressed('jump')];
        say(event.as_text(), ...answers, event.is_action_released('dash'));
      }
      feed(key(KEY_J, true), key(KEY_K, true), key(KEY_J, false));
      state('one of two keys', 'jump');
      feed(key(KEY_K, false));
      state('neither key', 'jump');
      feed(key(KEY_J, true, true));
      state('with shift', 'jump');
      state('with shift', 'dash');
      feed(key(KEY_J, false));
      state('shift let go first', 'dash');
      for (const value of [0.3, 0.75, -1, 0]) {
        feed(stick(0, value));
        state('right', 'ui_right');
        state('left', 'ui_left');
      }
      feed(stick(0, 0.6), stick(1, -0.45));
      const { x, y } = Input.get_vector('ui_left', 'ui_right', 'ui_up', 'ui_down');
      say(...[x, y, Input.get_axis('ui_left', 'ui_right')].map((value) => value.toFixed(3)));
      Input.action_press('jump', 0.4);
      state('by script', 'jump');
      feed(key(KEY_K, false));
      state("a key's release", 'jump');
      feed(make('Action', { action: 'jump', pressed: true, strength: 0.7 }));
      state('by event', 'jump');
      Input.action_release('jump');
      state('released', 'jump');
    }
    edges(label) {
      if (this.frame > 1)
        say(label, this.frame, Input.is_action_just_pressed('dash'), Input.is_action_just_released('dash'));
    }
    _physics_process() {
      this.edges('physics');
    }
    _process() {
      this.edges('process');
      if (++this.frame === 3) {
        Input.action_press('dash');
        say('pressed', Input.is_action_just_pressed('dash'));
      }
      if (this.frame === 5) Input.action_release('dash');
    }
  }
  const tree = await pozzo.start({ scene: new Case(), manual: true });
  for (let i = 0; i < 7; i++) tree.step(1 / 60);
  const recorded = readFileSync(new URL('../../godot/cases/input-actions.out', import.meta.url), 'utf8');
  expect(lines).toEqual(recorded.trim().split('\n'));
});

describe('the queue', () => {
  test('holds events until the next frame and merges movements', async () => {
    const { tree, events } = await record();
    const motion = (x) => make('MouseMotion', { position: new Vector2(x, 0), relative: new Vector2(2, 1) });
    for (const event of [motion(1), motion(3), key(KEY_J, true), motion(5)]) Input.parse_input_event(event);
    expect(Input.is_key_pressed(KEY_J)).toBe(false);
    tree.step(1 / 60);
    expect(Input.is_key_pressed(KEY_J)).toBe(true);
    expect(events.map((event) => `${event.position} ${event.relative}`)).toEqual([
      '(3.0, 0.0) (4.0, 2.0)',
      'undefined undefined',
      '(5.0, 0.0) (2.0, 1.0)',
    ]);
  });

  test('shows a tap within one frame as both just pressed and just released', async () => {
    await record();
    const press = key(pozzo.KEY_SPACE, true);
    feed(press, key(pozzo.KEY_SPACE, false));
    expect([Input.is_action_just_pressed('ui_accept'), Input.is_action_just_released('ui_accept')]).toEqual([
      true,
      true,
    ]);
    expect(Input.is_action_just_pressed_by_event('ui_accept', press)).toBe(true);
    expect(Input.is_action_just_released_by_event('ui_accept', press)).toBe(false);
    expect(Input.is_anything_pressed()).toBe(false);
  });

  test('lets only the first finger play the mouse', async () => {
    const { events } = await record();
    const touch = (index, pressed) => make('ScreenTouch', { index, pressed });
    feed(touch(0, true), touch(1, true), touch(1, false));
    expect(Input.get_mouse_button_mask()).toBe(pozzo.MOUSE_BUTTON_MASK_LEFT);
    feed(make('ScreenDrag', { index: 0 }), touch(0, false));
    expect(Input.is_mouse_button_pressed(pozzo.MOUSE_BUTTON_LEFT)).toBe(false);
    const emulated = events.filter(({ device }) => device === -1).map((event) => event.get_class());
    expect(emulated).toEqual(['InputEventMouseButton', 'InputEventMouseMotion', 'InputEventMouseButton']);
  });

  test('makes touches of the mouse on request', async () => {
    const { events } = await record();
    Input.emulate_touch_from_mouse = true;
    feed(
      make('MouseButton', { button_index: 1, pressed: true }),
      make('MouseButton', { button_index: 2, pressed: true }),
    );
    expect(events.map((event) => event.get_class().slice(10))).toEqual(['ScreenTouch', 'MouseButton', 'MouseButton']);
  });
});

describe('InputMap', () => {
  test('quit undoes what the game changed, and lets go of what was held', async () => {
    InputMap.add_action('before');
    const { tree } = await record();
    InputMap.add_action('during');
    InputMap.action_erase_events('ui_accept');
    Input.action_press('before');
    tree.quit();
    expect([InputMap.has_action('before'), InputMap.has_action('during')]).toEqual([true, false]);
    expect(InputMap.get_action_description('ui_accept')).toBe('Enter or Kp Enter or Space');
    expect(Input.is_action_pressed('before')).toBe(false);
    InputMap.erase_action('before');
  });

  test('takes actions from the project settings', async () => {
    const events = [make('Key', { physical_keycode: pozzo.KEY_W })];
    pozzo.ProjectSettings.set_setting('input/forward', { deadzone: 0.3, events });
    const { tree } = await record();
    feed(make('Key', { keycode: pozzo.KEY_Z, physical_keycode: pozzo.KEY_W, pressed: true }));
    expect([Input.is_action_pressed('forward'), InputMap.action_get_deadzone('forward')]).toEqual([true, 0.3]);
    tree.quit();
    pozzo.ProjectSettings.clear('input/forward');
    InputMap.load_from_project_settings();
    expect(InputMap.has_action('forward')).toBe(false);
  });

  test('unbinding a held key releases its action', async () => {
    await record();
    feed(key(pozzo.KEY_ESCAPE, true));
    InputMap.action_erase_event('ui_cancel', key(pozzo.KEY_ESCAPE, false));
    expect([Input.is_action_pressed('ui_cancel'), InputMap.action_get_events('ui_cancel')]).toEqual([false, []]);
  });

  test('a misspelled action is reported once, with the remedy', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect([Input.is_action_pressed('jmup'), Input.get_action_strength('jmup')]).toEqual([false, 0]);
    expect(error.mock.calls).toEqual([[expect.stringMatching(/"jmup".*add_action/)]]);
  });
});

test('events read as they do in Godot', () => {
  const modifiers = { shift_pressed: true, alt_pressed: true, ctrl_pressed: true, meta_pressed: true };
  const event = make('Key', { physical_keycode: pozzo.KEY_W, location: 1, ...modifiers });
  expect(event.as_text()).toBe('Ctrl+Alt+Shift+Meta+W - Physical');
  expect(String(event)).toBe(
    'InputEventKey: keycode=87 (W), mods=Ctrl+Alt+Shift+Meta, physical=true, location=left, pressed=false, echo=false',
  );
  expect(make('MouseButton', { button_index: 2, double_click: true }).as_text()).toBe(
    'Right Mouse Button (Double Click)',
  );
  expect(make('Action', { action: 'ui_accept' }).as_text()).toBe('Enter');
  expect(InputMap.action_get_events('ui_left').map((bound) => bound.as_text())).toEqual([
    'Left',
    'Joypad Button 13 (D-pad Left)',
    'Joypad Motion on Axis 0 (Left Stick X-Axis, Joystick 0 X-Axis) with Value -1.00',
  ]);
});

test('every key has a name that leads back to it', () => {
  const others = /^KEY_(NONE|SPECIAL|CODE_MASK|MODIFIER_MASK|MASK_|LOCATION_)/;
  const codes = Object.entries(pozzo).filter(([name]) => name.startsWith('KEY_') && !others.test(name));
  expect(codes.length).toBeGreaterThan(180);
  expect(
    codes.filter(([, code]) => pozzo.OS.find_keycode_from_string(pozzo.OS.get_keycode_string(code)) !== code),
  ).toEqual([]);
});

test('xformed_by moves positions and turns movements, in a copy', () => {
  const event = make('MouseMotion', { position: new Vector2(1, 2), relative: new Vector2(1, 0) });
  const moved = event.xformed_by(new pozzo.Transform2D(0, new Vector2(2, 2), 0, new Vector2(10, 0)), Vector2.ONE);
  expect([moved.position, moved.relative, event.position].map(String)).toEqual([
    '(14.0, 6.0)',
    '(2.0, 0.0)',
    '(1.0, 2.0)',
  ]);
});
