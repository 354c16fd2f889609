import {
  type LensProfile,
  MeshInstance3D,
  QuadMesh,
  read_lens_profile,
  StandardMaterial3D,
  start,
  Vector2,
  Vector3,
  XRCamera3D,
  XROrigin3D,
  XRServer,
} from 'pozzo';
import { CHARTS, chart_texture } from './charts.ts';
import { type Channel, SLIDERS } from './sliders.ts';

function element<Type>(selector: string, type: new () => Type): Type {
  const found = document.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${selector}.`);
}

const viewer = XRServer.find_interface('Native mobile');
const material = new StandardMaterial3D();
const chart = element('#chart', HTMLSelectElement);
const color = element('#color', HTMLSelectElement);
const file = element('#load', HTMLInputElement);
const problem = element('#problem', HTMLElement);

let profile: LensProfile = {
  version: 1,
  display_size_mm: [64, 68],
  horizontal_fov_degrees: 100,
  aspect: 1,
  coefficients: { red: [0.0248, 1e-5, 0, 0, 0], green: [0.025, 1e-5, 0, 0, 0], blue: [0.0253, 1e-5, 0, 0, 0] },
  lens_center_mm: { left: [2, 0], right: [-2, 0] },
};

const CHANNELS: Channel[] = ['red', 'green', 'blue'];
const channel = (): Channel | null => CHANNELS.find((name) => name === color.value) ?? null;

const rows = SLIDERS.map((slider) => {
  const input = Object.assign(document.createElement('input'), { type: 'range', step: 'any' });
  const output = document.createElement('output');
  input.min = String(slider.min);
  input.max = String(slider.max);
  input.addEventListener('input', () => use(slider.write(profile, channel(), input.valueAsNumber)));
  element('#sliders', HTMLElement).appendChild(document.createElement('label')).append(slider.label, input, output);
  return { slider, input, output };
});

function use(next: LensProfile): void {
  viewer.lens_profile = profile = next;
  problem.textContent = '';
  for (const { slider, input, output } of rows) {
    const value = slider.read(profile, channel());
    input.value = String(value);
    output.value = value.toPrecision(3);
  }
}

function show_chart(): void {
  material.albedo_texture = chart_texture(CHARTS[chart.value]);
}

chart.append(...Object.keys(CHARTS).map((name) => new Option(name)));
chart.addEventListener('change', show_chart);
color.addEventListener('change', () => use(profile));
file.addEventListener('change', async () => {
  const chosen = file.files?.[0];
  try {
    if (chosen) use(read_lens_profile(await chosen.text(), chosen.name));
  } catch (error) {
    problem.textContent = String(error);
  }
});
element('#save', HTMLElement).addEventListener('click', () => {
  const href = `data:application/json,${encodeURIComponent(JSON.stringify(profile, null, 2))}`;
  Object.assign(document.createElement('a'), { href, download: 'lens-profile.json' }).click();
});
element('#full', HTMLElement).addEventListener('click', () => document.documentElement.requestFullscreen());

// The chart hangs from the camera, so that it holds still while the lenses are tuned.
class Lab extends XROrigin3D {
  override _ready(): void {
    const camera = new XRCamera3D();
    const board = new MeshInstance3D();
    material.shading_mode = StandardMaterial3D.SHADING_MODE_UNSHADED;
    board.mesh = Object.assign(new QuadMesh(), { material, size: new Vector2(4, 4) });
    board.position = new Vector3(0, 0, -2);
    camera.add_child(board);
    this.add_child(camera);
    if (viewer.initialize()) this.get_viewport().use_xr = true;
  }
}

use(profile);
show_chart();
await start({ canvas: element('canvas', HTMLCanvasElement), scene: new Lab() });
