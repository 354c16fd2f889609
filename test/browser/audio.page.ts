import { AudioBusLayout, AudioServer, AudioStreamWAV, start } from '../../index.ts';

const RATE = 48000;
/** Seconds in a frame: a whole number of Web Audio's blocks. */
const FRAME = 2560 / RATE;

/** A second of a looping sine at half of full scale. */
export function tone(hertz) {
  const samples = Int16Array.from({ length: RATE }, (_, i) => 16384 * Math.sin((2 * Math.PI * hertz * i) / RATE));
  return Object.assign(new AudioStreamWAV(), {
    data: new Uint8Array(samples.buffer),
    format: 1,
    mix_rate: RATE,
    loop_mode: 1,
  });
}

function measure(left, right) {
  const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const rises = left.filter((sample, i) => left[i - 1] < 0 && sample >= 0).length;
  const jump = peak(left.map((sample, i) => sample - (left[i - 1] ?? sample)));
  return { left: peak(left), right: peak(right), hertz: (rises * RATE) / left.length, jump };
}

/**
 * Runs a game against an offline context. Each act changes something, and then lasts four frames; the result measures
 * the samples of its last two. `each_frame` runs before every frame.
 */
export async function render(canvas, acts, each_frame = () => {}) {
  const frames = acts.length * 4;
  const context = new OfflineAudioContext(2, frames * FRAME * RATE, RATE);
  Object.defineProperties(context, { state: { value: 'running' }, close: { value: () => {} } });
  // Chromium loads its HRTF tables for the first panner that asks, which an offline context must do before it renders.
  new PannerNode(context, { panningModel: 'HRTF' });
  const { AudioContext } = window;
  window.AudioContext = new Proxy(AudioContext, { construct: () => context });
  const tree = await start({ canvas, manual: true });
  try {
    const pauses = Array.from({ length: frames }, (_, frame) => context.suspend(frame * FRAME));
    const rendered = context.startRendering();
    for (const [frame, pause] of pauses.entries()) {
      await Promise.race([
        pause,
        new Promise((_, no) => setTimeout(() => no(new Error(`Rendering stalled before frame ${frame}.`)), 8000)),
      ]);
      if (frame % 4 === 0) acts[frame / 4](tree);
      each_frame();
      tree.step(FRAME);
      context.resume();
    }
    const buffer = await rendered;
    const part = (side, act) => buffer.getChannelData(side).subarray((act * 4 + 2) * 2560, (act * 4 + 4) * 2560);
    return acts.map((_, act) => measure(part(0, act), part(1, act)));
  } finally {
    tree.quit();
    AudioServer.set_bus_layout(new AudioBusLayout());
    window.AudioContext = AudioContext;
  }
}
