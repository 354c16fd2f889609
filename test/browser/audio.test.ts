import { beforeAll, expect, test } from 'vitest';
import { open_page, type TestPage } from './harness/index.ts';

let page: TestPage;

beforeAll(async () => {
  page = await open_page({ width: 16, height: 16, modules: { audio: new URL('./audio.page.ts', import.meta.url) } });
});

const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));

test('volume, pitch, buses, pause and stop shape the samples', async () => {
  const acts = await page.run(({ pozzo, audio, canvas }) => {
    const { AudioServer } = pozzo;
    const player = Object.assign(new pozzo.AudioStreamPlayer(), { stream: audio.tone(600), autoplay: true });
    return audio.render(canvas, [
      (tree) => tree.root.add_child(player),
      () => Object.assign(player, { volume_linear: 0.5, pitch_scale: 2 }),
      () => {
        AudioServer.bus_count = 3;
        AudioServer.set_bus_send(2, 'New Bus');
        for (const bus of [1, 2]) AudioServer.set_bus_volume_linear(bus, 0.5);
        player.bus = 'New Bus 2';
      },
      () => AudioServer.set_bus_solo(1, true),
      () => AudioServer.remove_bus(1),
      () => AudioServer.set_bus_mute(0, true),
      () => AudioServer.set_bus_mute(0, false),
      (tree) => tree.set_pause(true),
      (tree) => tree.set_pause(false),
      () => player.free(),
    ]);
  });
  const peaks = [0.5, 0.25, 0.0625, 0, 0.125, 0, 0.125, 0, 0.125, 0];
  expect(acts.map(({ left }) => left)).toEqual(near(peaks));
  expect(acts.map(({ right }) => right)).toEqual(near(peaks));
  expect([acts[0].hertz / 600, acts[1].hertz / 600]).toEqual(near([1, 2], 1));
});

test('a 3D sound fades, muffles and turns with the camera', async () => {
  const [ahead, far, right, turned, centred, bright, dull, in_cone, behind] = await page.run(
    ({ pozzo, audio, canvas }) => {
      const { Vector3 } = pozzo;
      const player = Object.assign(new pozzo.AudioStreamPlayer3D(), { stream: audio.tone(1000), autoplay: true });
      const ears = new pozzo.Camera3D();
      return audio.render(canvas, [
        (tree) => {
          for (const node of [ears, player]) tree.root.add_child(node);
          Object.assign(player, { position: new Vector3(0, 0, -10), attenuation_filter_db: 0 });
        },
        () => player.set_position(new Vector3(0, 0, -40)),
        () => player.set_position(new Vector3(10, 0, 0)),
        () => ears.rotate_y(Math.PI),
        () => player.set_panning_strength(0),
        () => Object.assign(player, { stream: audio.tone(12000), playing: true, position: new Vector3(0, 0, 20) }),
        () => player.set_attenuation_filter_db(-24),
        () => Object.assign(player, { attenuation_filter_db: 0, emission_angle_enabled: true }),
        () => player.rotate_y(Math.PI / 2),
      ]);
    },
  );
  expect(ahead.left).toBeGreaterThan(0.2);
  expect([ahead.left / ahead.right, centred.left / centred.right, (4 * far.left) / ahead.left]).toEqual(
    near([1, 1, 1], 1),
  );
  expect(right.right / right.left).toBeGreaterThan(1.5);
  expect(turned.left / turned.right).toBeGreaterThan(1.5);
  expect(dull.left / bright.left).toBeLessThan(0.15);
  expect(in_cone.left).toBeCloseTo(bright.left, 2);
  expect(behind.left / bright.left).toBeLessThan(0.15);
});

test.each(['ogg', 'mp3'])('a loaded .%s plays its samples and finishes at their end', async (extension) => {
  const { acts, ends } = await page.run(async ({ pozzo, audio, canvas }, path) => {
    const player = Object.assign(new pozzo.AudioStreamPlayer(), { stream: await pozzo.load(path), autoplay: true });
    const ends = [];
    player.finished.connect(() => ends.push(pozzo.Engine.get_process_frames()));
    const wait = () => {};
    return { acts: await audio.render(canvas, [(tree) => tree.root.add_child(player), wait, wait]), ends };
  }, `/test/fixtures/audio/tone.${extension}`);
  expect([acts[1].hertz / 440, acts[1].left, acts[2].left]).toEqual(near([1, 0.5, 0], 1));
  expect(ends).toEqual([Math.ceil((0.5 * 48000) / 2560)]);
});

test('generated samples join without a click, at another rate than the device has', async () => {
  const acts = await page.run(({ pozzo, audio, canvas }) => {
    const stream = Object.assign(new pozzo.AudioStreamGenerator(), { mix_rate: 22050, buffer_length: 0.1 });
    const player = Object.assign(new pozzo.AudioStreamPlayer(), { stream, autoplay: true });
    let count = 0;
    const fill = () => {
      const playback = player.get_stream_playback();
      for (let left = playback.get_frames_available(); left > 0; left--) {
        playback.push_frame(new pozzo.Vector2(0.5 * Math.sin((2 * Math.PI * 300 * count++) / 22050), 0));
      }
    };
    return audio.render(canvas, [(tree) => tree.root.add_child(player), () => {}, () => {}], fill);
  });
  for (const { left, right, hertz, jump } of acts) {
    expect([left, right, hertz / 300]).toEqual(near([0.5, 0, 1], 1));
    expect(jump).toBeLessThan((1.05 * (0.5 * 2 * Math.PI * 300)) / 48000);
  }
});

test('a locked context keeps time in silence, and a click unlocks it', async () => {
  const position = await page.run(async ({ pozzo, audio, canvas, state }) => {
    // A test's code runs as if after a click, so the browser's lock is put back by hand.
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        state.suspended = this.suspend();
      }
    };
    Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false } });
    state.player = Object.assign(new pozzo.AudioStreamPlayer(), { stream: audio.tone(600), autoplay: true });
    state.tree = await pozzo.start({ canvas, scene: state.player, manual: true });
    await state.suspended;
    state.tree.step(0.1);
    return state.player.get_playback_position();
  });
  const level = () =>
    page.run(({ pozzo, state }) => {
      state.tree.step(1 / 60);
      return pozzo.AudioServer.get_bus_peak_volume_left_db(0, 0);
    });
  expect([position, await level()]).toEqual([expect.closeTo(0.1), -200]);
  await page.playwright.mouse.click(8, 8);
  await expect.poll(level, { timeout: 20_000 }).toBeCloseTo(-6, 0);
});
