import { beforeAll, expect, test } from 'vitest';
import { open_game } from './open-game.ts';

let page = null;

beforeAll(async () => {
  page = await open_game();
});

test("an action map of the game's own replaces the default names, and its set can be switched off", async () => {
  const events = await page.run(async ({ state: { driver, openxr, events }, pozzo }) => {
    const make = (type, values) => Object.assign(new pozzo[type](), values);
    const action = make('OpenXRAction', {
      resource_name: 'fire',
      action_type: pozzo.OpenXRAction.OPENXR_ACTION_BOOL,
      toplevel_paths: ['/user/hand/right'],
    });
    const profile = make('OpenXRInteractionProfile', {
      interaction_profile_path: '/interaction_profiles/oculus/touch_controller',
      bindings: [make('OpenXRIPBinding', { action, binding_path: '/user/hand/right/input/a/click' })],
    });
    const set = make('OpenXRActionSet', { resource_name: 'game', actions: [action] });
    openxr.action_map = make('OpenXRActionMap', { action_sets: [set], interaction_profiles: [profile] });
    await driver.frames();
    events.length = 0;
    await driver.click('right', 'a-button');
    openxr.set_action_set_active('game', false);
    await driver.click('right', 'a-button');
    openxr.action_map = null;
    return events;
  });
  expect(events).toEqual(['right_hand +fire', 'right_hand -fire']);
});

test('a blend mode that shows the room asks for an AR session', async () => {
  const seen = await page.run(async ({ state: { driver, openxr }, pozzo: { XRInterface } }) => {
    await driver.leave();
    openxr.environment_blend_mode = XRInterface.XR_ENV_BLEND_MODE_ALPHA_BLEND;
    await driver.enter();
    return [driver.device.activeSession.environmentBlendMode, openxr.environment_blend_mode];
  });
  expect(seen).toEqual(['alpha-blend', 2]);
});

test('WebXRInterface starts a session with its own spaces, signals selects, and reports a missing feature', async () => {
  const seen = await page.run(async ({ state: { driver }, pozzo: { XRServer } }) => {
    await driver.leave();
    const webxr = XRServer.find_interface('WebXR');
    const seen = [];
    for (const name of ['session_failed', 'session_started', 'selectstart', 'selectend', 'session_ended']) {
      webxr[name].connect(() => seen.push(name));
    }
    Object.assign(webxr, { session_mode: 'immersive-vr', required_features: 'telepathy' });
    webxr.initialize();
    await driver.until(() => seen.length === 1, 3000);
    Object.assign(webxr, { required_features: 'local-floor', requested_reference_space_types: 'local-floor, local' });
    webxr.initialize();
    await driver.until(() => seen.length === 2, 3000);
    await driver.frames(3);
    seen.push(webxr.reference_space_type);
    await driver.click('right', 'trigger');
    await driver.leave();
    return seen;
  });
  expect(seen).toEqual([
    'session_failed',
    'session_started',
    'local-floor',
    'selectstart',
    'selectend',
    'session_ended',
  ]);
});
