import {
  DirectionalLight3D,
  load,
  Node3D,
  OpenXRRenderModelManager,
  PackedScene,
  start,
  Vector3,
  Viewport,
  XRCamera3D,
  XRController3D,
  XROrigin3D,
} from 'pozzo';
import { make_meadow } from './meadow.ts';

const windmill_scene = await load(new URL('./windmill.glb', import.meta.url), PackedScene);

/** Radians a second: of the sails at rest, and more for each trigger that is pulled. */
const BREEZE = 0.5;
const GUST = 4;

class Main extends Node3D {
  hands = [new XRController3D(), new XRController3D()];
  windmill = windmill_scene.instantiate(Node3D);
  sails = this.windmill.get_node('Sails', Node3D);
  speed = BREEZE;

  override _ready(): void {
    const viewport = this.get_viewport();
    if (viewport) {
      viewport.use_xr = true;
      viewport.msaa_3d = Viewport.MSAA_4X;
    }

    const origin = new XROrigin3D();
    const camera = new XRCamera3D();
    camera.position = new Vector3(0, 1.6, 0);
    origin.add_child(camera);
    origin.add_child(new OpenXRRenderModelManager());
    for (const [side, hand] of this.hands.entries()) {
      hand.tracker = side === 0 ? 'left_hand' : 'right_hand';
      hand.button_pressed.connect((button) => {
        if (button === 'trigger_click') hand.trigger_haptic_pulse('haptic', 0, 0.5, 0.1, 0);
      });
      origin.add_child(hand);
    }
    this.add_child(origin);

    const sun = new DirectionalLight3D();
    sun.rotation_degrees = new Vector3(-40, -35, 0);
    sun.shadow_enabled = true;
    sun.directional_shadow_max_distance = 30;
    this.add_child(sun);
    this.add_child(make_meadow());

    this.windmill.position = new Vector3(0.6, 0, -6.5);
    this.windmill.rotate_y(-0.4);
    this.add_child(this.windmill);
  }

  override _process(delta: number): void {
    const wind = BREEZE + GUST * (this.hands[0].get_float('trigger') + this.hands[1].get_float('trigger'));
    this.speed += (wind - this.speed) * Math.min(delta * 2, 1);
    this.sails.rotate_z(this.speed * delta);
  }
}

await start({ canvas: document.querySelector('canvas'), scene: new Main() });
