import { beforeAll, beforeEach, expect, test } from 'vitest';
import { open_game } from './open-game.ts';

let page = null;
let opening = null;
const events = () => page.run(({ state }) => state.events.splice(0));

beforeAll(async () => {
  page = await open_game();
  opening = await events();
});
beforeEach(async () => {
  await events();
});

test("a session begins in OpenXR's order, and StartXR matches physics to the best rate up to 90", async () => {
  expect(opening.filter((name) => name.startsWith('session'))).toEqual([
    'session_begun',
    'session_visible',
    'session_focussed',
  ]);
  const rates = await page.run(async ({ state, pozzo }) => {
    await state.driver.frames(2);
    return [state.openxr.display_refresh_rate, pozzo.Engine.physics_ticks_per_second];
  });
  expect(rates).toEqual([90, 90]);
});

test('the camera and the controllers follow the devices, in world scale', async () => {
  const places = await page.run(async ({ state: { driver, origin, camera, left, right }, scenes }) => {
    driver.place('head', [0.1, 1.5, 0.2]);
    driver.place('left', [-0.3, 1, -0.4]);
    driver.place('right', [0.3, 1.2, -0.5]);
    origin.world_scale = 2;
    await driver.frames(2);
    const places = [camera, left, right].map((node) => scenes.rounded(node.global_position));
    origin.world_scale = 1;
    return places;
  });
  expect(places).toEqual([
    [0.2, 3, 0.4],
    [-0.6, 2, -0.8],
    [0.6, 2.4, -1],
  ]);
});

test('center_on_hmd puts the head over the origin, facing forward', async () => {
  const seen = await page.run(async ({ state: { driver, camera }, scenes, pozzo: { XRServer } }) => {
    driver.place('head', [1, 1.5, 2], [5, 1.5, 2]);
    await driver.frames();
    XRServer.center_on_hmd(XRServer.RESET_BUT_KEEP_TILT, true);
    await driver.frames();
    const seen = [camera.position, camera.basis.z].map(scenes.rounded);
    XRServer.clear_reference_frame();
    return seen;
  });
  expect(seen).toEqual([
    [0, 1.5, 0],
    [0, 0, 1],
  ]);
});

test("buttons and sticks have Godot's action names", async () => {
  const values = await page.run(async ({ state: { driver, left, right }, scenes }) => {
    for (const button of ['trigger', 'a-button', 'b-button']) await driver.click('right', button);
    for (const button of ['squeeze', 'x-button', 'thumbstick']) await driver.click('left', button);
    await driver.press('left', 'squeeze', 0.25);
    await driver.stick('right', 0.5, 0.75);
    const values = [left.get_float('grip'), scenes.rounded(right.get_vector2('primary'))];
    await driver.release('left', 'squeeze');
    return values;
  });
  expect(values).toEqual([0.25, [0.5, 0.75]]);
  const clicks = (hand, names) => names.flatMap((name) => [`${hand} +${name}`, `${hand} -${name}`]);
  expect(await events()).toEqual([
    ...clicks('right_hand', ['trigger_click', 'ax_button', 'by_button']),
    ...clicks('left_hand', ['grip_click', 'ax_button', 'primary_click']),
  ]);
});

test('losing focus releases held buttons, and pauses StartXR until focus is back', async () => {
  const processing = await page.run(async ({ state: { driver, root } }) => {
    await driver.press('right', 'trigger');
    await driver.focus(false);
    const paused = root.can_process();
    await driver.release('right', 'trigger');
    await driver.focus(true);
    return [paused, root.can_process()];
  });
  expect(processing).toEqual([false, true]);
  expect((await events()).sort()).toEqual([
    'right_hand +trigger_click',
    'right_hand -trigger_click',
    'session_focussed',
    'session_visible',
  ]);
});

test('losing a controller releases its buttons', async () => {
  const active = await page.run(async ({ state: { driver, left } }) => {
    await driver.press('left', 'x-button');
    await driver.connect('left', false);
    const lost = [left.get_has_tracking_data(), left.is_button_pressed('ax_button')];
    await driver.release('left', 'x-button');
    await driver.connect('left', true);
    return [...lost, left.get_has_tracking_data()];
  });
  expect(active).toEqual([false, false, true]);
  expect((await events()).slice(0, 2)).toEqual(['left_hand +ax_button', 'left_hand -ax_button']);
});

test('a pulse reaches its own controller after its delay, and a wrong action is an error', async () => {
  page.expect_error(/no action "buzz"/);
  const [early, late] = await page.run(async ({ state: { driver, left, right } }) => {
    left.trigger_haptic_pulse('haptic', 0, 0.5, 0.1, 0);
    right.trigger_haptic_pulse('haptic', 0, 1, 0.2, 0.25);
    right.trigger_haptic_pulse('buzz', 0, 1, 0.2, 0);
    const felt = () => driver.pulses.splice(0).filter((pulse) => pulse.amplitude > 0);
    await driver.seconds(0.1);
    const early = felt();
    await driver.seconds(0.3);
    return [early, felt()];
  });
  expect(early).toEqual([{ side: 'left', amplitude: 0.5, duration: 100 }]);
  expect(late).toEqual([{ side: 'right', amplitude: 1, duration: 200 }]);
});

test('hands replace controllers in mid-session, with 26 joints and a pinch for a trigger', async () => {
  const seen = await page.run(async ({ state: { driver, right }, pozzo: { XRServer, XRHandTracker } }) => {
    await driver.use('hand');
    await driver.frames();
    const tracker = XRServer.get_tracker('/user/hand_tracker/right');
    const joint = (index) => tracker.get_hand_joint_transform(index);
    const radii = Array.from({ length: 26 }, (_, index) => tracker.get_hand_joint_radius(index));
    const bone = joint(XRHandTracker.HAND_JOINT_INDEX_FINGER_PHALANX_PROXIMAL);
    const along = bone.origin.direction_to(joint(XRHandTracker.HAND_JOINT_INDEX_FINGER_PHALANX_INTERMEDIATE).origin);
    const pinches = [];
    for (const value of [0, 1, 0]) {
      driver.device.hands.right.updatePinchValue(value);
      await driver.frames(2);
      pinches.push(right.is_button_pressed('trigger_click'));
    }
    await driver.use('controller');
    return {
      joints: radii.filter((radius) => radius > 0).length,
      along: along.dot(bone.basis.y),
      pinches,
      gone: !XRServer.get_tracker(tracker.name),
    };
  });
  expect(seen).toEqual({ joints: 26, along: expect.closeTo(1, 1), pinches: [false, true, false], gone: true });
});

test('recentring and leaving are signalled, and the button comes back', async () => {
  await page.run(async ({ state: { driver } }) => {
    await driver.recenter();
    await driver.leave();
  });
  const seen = await events();
  expect([seen[0], seen.at(-1)]).toEqual(['pose_recentered', 'session_stopping']);
  expect(await page.playwright.textContent('#pozzo-enter-vr')).toBe('Enter VR');
});
