import { beforeAll, expect, test } from 'vitest';
import { bundle_game } from '../bundle-game.ts';
import { open_page, type TestPage } from './harness/index.ts';

let page: TestPage;
let keyboard: TestPage['playwright']['keyboard'];
let mouse: TestPage['playwright']['mouse'];

beforeAll(async () => {
  page = await open_page({ context: { deviceScaleFactor: 2, hasTouch: true } });
  ({ keyboard, mouse } = page.playwright);
  await page.run(async ({ pozzo, canvas, state }) => {
    state.events = [];
    class Recorder extends pozzo.Node {
      _unhandled_input(event) {
        state.events.push(event);
      }
    }
    state.tree = await pozzo.start({ canvas, scene: new Recorder(), manual: true });
  });
});

/** Runs a frame, and gives those fields of each event that it brought. */
function frame(...fields) {
  return page.run(({ state }, names) => {
    state.tree.step(1 / 60);
    const read = (event, name) => (name === 'text' ? event.as_text() : event[name]);
    return state.events.splice(0).map((event) => names.flatMap((name) => read(event, name) ?? []).join(' '));
  }, fields);
}

test('keys arrive with their codes, modifiers and repeats', async () => {
  await keyboard.down('ShiftRight');
  await keyboard.down('Digit1');
  await keyboard.down('Digit1');
  await keyboard.up('ShiftRight');
  await keyboard.up('Digit1');
  expect(await frame('text', 'pressed', 'echo', 'unicode', 'location')).toEqual([
    'Shift true false 0 2',
    'Shift+1 true false 33 0',
    'Shift+1 true true 33 0',
    'Shift false false 0 2',
    '1 false false 33 0',
  ]);
  for (const key of ['KeyW', 'Backquote', 'NumpadEnter', 'NumpadAdd', 'F2', 'Space']) await keyboard.press(key);
  expect([...new Set(await frame('text'))]).toEqual(['W', 'QuoteLeft', 'Kp Enter', 'Kp Add', 'F2', 'Space']);
});

test('other layouts keep the place of a key apart from its letter', async () => {
  await page.run(() => {
    for (const key of ['z', 'ц']) {
      for (const type of ['keydown', 'keyup'])
        document.body.dispatchEvent(new KeyboardEvent(type, { key, code: 'KeyW', bubbles: true }));
    }
  });
  expect([...new Set(await frame('keycode', 'physical_keycode', 'key_label'))]).toEqual(['90 87 90', '87 87 1062']);
});

test('a held key drives its action until the page loses the focus', async () => {
  const direction = () => page.run(({ pozzo }) => pozzo.Input.get_axis('ui_left', 'ui_right'));
  await keyboard.down('ArrowLeft');
  await frame();
  expect(await direction()).toBe(-1);
  await page.run(() => dispatchEvent(new Event('blur')));
  await frame();
  expect(await direction()).toBe(0);
  await keyboard.up('ArrowLeft');
});

test('typing in a text field is left to the page', async () => {
  await page.run(() => document.body.appendChild(document.createElement('input')).focus({ preventScroll: true }));
  await keyboard.type('a b');
  expect(await frame('text')).toEqual([]);
  expect(await page.run(() => document.body.removeChild(document.querySelector('input')).value)).toBe('a b');
});

test('the mouse reports canvas pixels, chords, double clicks and the wheel', async () => {
  await mouse.move(10, 10);
  await mouse.move(20, 15, { steps: 5 });
  expect(await frame('position', 'relative')).toEqual(['(40.0, 30.0) (20.0, 10.0)']);
  await mouse.down();
  await mouse.down({ button: 'right' });
  await mouse.up();
  await mouse.up({ button: 'right' });
  expect(await frame('button_index', 'pressed', 'button_mask')).toEqual([
    '1 true 1',
    '2 true 3',
    '1 false 2',
    '2 false 0',
  ]);
  await mouse.dblclick(20, 15);
  expect((await frame('double_click')).filter(Boolean)).toEqual(['false', 'false', 'true', 'false']);
  await mouse.wheel(0, -100);
  await expect.poll(() => frame('text', 'pressed')).toEqual(['Mouse Wheel Up true', 'Mouse Wheel Up false']);
});

test('a captured mouse reports movement alone, and a click takes it back after the browser ends the capture', async () => {
  const locked = () => page.run(({ canvas }) => document.pointerLockElement === canvas);
  const mode = () => page.run(({ pozzo }) => pozzo.Input.mouse_mode);
  await page.run(({ pozzo }) => pozzo.Input.set_mouse_mode(pozzo.Input.MOUSE_MODE_CAPTURED));
  await expect.poll(locked, { timeout: 10_000 }).toBe(true);
  await mouse.move(30, 30);
  await frame();
  await mouse.move(35, 27);
  expect(await frame('position', 'relative')).toEqual(['(64.0, 64.0) (10.0, -6.0)']);
  await page.run(() => document.exitPointerLock());
  await expect.poll(mode, { timeout: 10_000 }).toBe(0);
  await mouse.click(30, 30);
  await expect.poll(locked, { timeout: 10_000 }).toBe(true);
  expect(await mode()).toBe(2);
  await page.run(({ pozzo }) => pozzo.Input.set_mouse_mode(pozzo.Input.MOUSE_MODE_HIDDEN));
  await expect.poll(locked, { timeout: 10_000 }).toBe(false);
  expect(await page.run(({ canvas }) => canvas.style.cursor)).toBe('none');
  await frame();
});

test('a tap is a touch and an emulated click', async () => {
  await page.playwright.touchscreen.tap(8, 4);
  expect(await frame('device', 'index', 'position', 'pressed')).toEqual([
    '-1 (16.0, 8.0) true',
    '0 0 (16.0, 8.0) true',
    '-1 (16.0, 8.0) false',
    '0 0 (16.0, 8.0) false',
  ]);
});

test("a standard gamepad (a double) gets Godot's numbers, rumbles, and is let go of when unplugged", async () => {
  await page.run(({ pozzo, state }) => {
    const buttons = Array.from({ length: 17 }, (_, i) => ({ pressed: i === 14, value: i === 7 ? 0.5 : 0 }));
    state.log = [];
    const vibrationActuator = { playEffect: async (_, effect) => state.log.push(effect) };
    state.pad = { index: 0, connected: true, mapping: 'standard', buttons, axes: [0, 1, 0, 0], vibrationActuator };
    navigator.getGamepads = () => [state.pad];
    pozzo.Input.joy_connection_changed.connect((...args) => state.log.push(args));
    dispatchEvent(new Event('gamepadconnected'));
  });
  expect(await frame('axis', 'axis_value', 'button_index', 'pressed')).toEqual(['5 0.5', '13 true', '1 1']);
  await page.run(({ pozzo, state }) => {
    pozzo.Input.start_joy_vibration(0, 0.25, 1, 60);
    state.pad = null;
  });
  expect(await frame('axis', 'axis_value', 'button_index', 'pressed')).toEqual(['5 0', '13 false', '1 0']);
  const effect = { duration: 5000, weakMagnitude: 0.25, strongMagnitude: 1 };
  expect(await page.run(({ state }) => state.log)).toEqual([[0, true], effect, [0, false]]);
});

test('quit hands the canvas back as it was', async () => {
  const left = await page.run(({ canvas, state }) => {
    state.tree.quit();
    const wheel_scrolls = canvas.dispatchEvent(new WheelEvent('wheel', { cancelable: true }));
    return [canvas.style.cursor, canvas.style.touchAction, wheel_scrolls];
  });
  expect(left).toEqual(['', '', true]);
});

test('a game that only overrides _input gets events, though it never names Input', async () => {
  const chunks = await bundle_game(`
    import { Node, start } from 'pozzo';
    class Game extends Node {
      _input(event) {
        if (event.is_action_pressed('ui_accept')) document.title = 'accepted';
      }
    }
    globalThis.started = start({ canvas: document.querySelector('canvas'), scene: new Game(), manual: true });`);
  const own_page = await open_page({
    files: Object.fromEntries(chunks.map(({ fileName, code }) => [`/${fileName}`, code])),
  });
  await own_page.playwright.evaluate(`import('/game.js').then(() => started).then(() => {})`);
  await own_page.playwright.keyboard.press('Enter');
  await own_page.playwright.evaluate('started.then((tree) => tree.step(1 / 60))');
  expect(await own_page.playwright.title()).toBe('accepted');
});
