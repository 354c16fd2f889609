import {
  DirectionalLight3D,
  Environment,
  load,
  Node3D,
  PackedScene,
  ProceduralSkyMaterial,
  Sky,
  start,
  Vector3,
  WorldEnvironment,
  XRCamera3D,
  XRController3D,
  XROrigin3D,
  XRServer,
} from 'pozzo';
import { dropped_files } from './dropped-files.ts';
import { Turntable } from './turntable.ts';

function element<K extends keyof HTMLElementTagNameMap>(tag: K): HTMLElementTagNameMap[K] {
  return document.getElementsByTagName(tag)[0];
}

const canvas = element('canvas');
const chooser = element('input');
const animations = element('select');
const progress = element('progress');
const status = element('output');

class Viewer extends Node3D {
  readonly turntable = new Turntable();
  readonly #hands: XRController3D[] = [];

  override _ready(): void {
    const sky = new Sky();
    sky.sky_material = new ProceduralSkyMaterial();
    const world = new WorldEnvironment();
    world.environment = new Environment();
    world.environment.background_mode = Environment.BG_SKY;
    world.environment.sky = sky;
    const sun = new DirectionalLight3D();
    sun.rotation_degrees = new Vector3(-40, 30, 0);
    this.turntable.position = new Vector3(0, 1.4, -1.3);

    const origin = new XROrigin3D();
    const camera = new XRCamera3D();
    camera.position = new Vector3(0, 1.4, 0);
    origin.add_child(camera);
    for (const tracker of ['left_hand', 'right_hand']) {
      const hand = new XRController3D();
      hand.tracker = tracker;
      hand.button_pressed.connect(this, this.on_button);
      origin.add_child(hand);
      this.#hands.push(hand);
    }
    for (const node of [world, sun, origin, this.turntable]) this.add_child(node);
    camera.make_current();

    const viewport = this.get_viewport();
    if (viewport && XRServer.find_interface('OpenXR')?.is_initialized()) viewport.use_xr = true;
  }

  override _process(delta: number): void {
    for (const hand of this.#hands) {
      const { x, y } = hand.get_vector2('primary');
      if (x) this.turntable.turn(2 * x * delta, 0);
      if (y) this.turntable.zoom(2 ** (y * delta));
    }
  }

  on_button(name: string): void {
    if (name !== 'trigger_click') return;
    animations.selectedIndex = (animations.selectedIndex + 1) % animations.length;
    this.turntable.play(animations.value);
  }
}

const viewer = new Viewer();
const { turntable } = viewer;
let latest: URL | File | undefined;

function report(message: string, failed: boolean): void {
  status.value = message;
  status.classList.toggle('failed', failed);
  progress.hidden = true;
}

async function open(source: URL | File, files: File[] = []): Promise<void> {
  latest = source;
  progress.hidden = false;
  try {
    const scene = await load(source, PackedScene, { files, on_progress: (fraction) => (progress.value = fraction) });
    if (source !== latest) return;
    turntable.show_model(scene);
    animations.replaceChildren(...turntable.animations.map((name) => new Option(name, name)), new Option('None', ''));
    turntable.play(animations.value);
    report(source instanceof File ? source.name : 'Sample: a windmill', false);
  } catch (error) {
    if (source === latest) report(error instanceof Error ? error.message : String(error), true);
  }
}

function open_chosen(files: File[]): void {
  const model = files.find(({ name }) => /\.gl(b|tf)$/i.test(name)) ?? files[0];
  if (model) open(model, files);
}

await start({ canvas, scene: viewer });

chooser.onchange = () => open_chosen([...(chooser.files ?? [])]);
animations.onchange = () => turntable.play(animations.value);
document.ondragover = (event) => event.preventDefault();
document.ondrop = async (event) => {
  event.preventDefault();
  if (event.dataTransfer) open_chosen(await dropped_files(event.dataTransfer));
};
canvas.onpointermove = (event) => {
  if (event.buttons) turntable.turn(event.movementX / 150, event.movementY / 150);
};
canvas.onwheel = (event) => turntable.zoom(2 ** (-event.deltaY / 600));

await open(new URL('./windmill.glb', import.meta.url));
