import {
  BoxMesh,
  Camera3D,
  Color,
  DirectionalLight3D,
  MeshInstance3D,
  Node3D,
  StandardMaterial3D,
  start,
  Vector3,
} from 'pozzo';
import { assets, wasm_result } from 'pozzo/probe';

class Game extends Node3D {
  readonly lapped = this.signal<[laps: number]>('lapped');

  override _ready(): void {
    const material = new StandardMaterial3D();
    material.albedo_color = new Color(1, 0, 0);
    const box = new MeshInstance3D();
    box.mesh = new BoxMesh();
    box.material_override = material;
    box.position = new Vector3(0, 0, -2);
    for (const node of [box, new Camera3D(), new DirectionalLight3D()]) this.add_child(node);
  }

  mistake(): void {
    // @ts-expect-error The declarations must be real types, not `any`.
    this.position.x = 1;
  }
}

function is_development(): boolean {
  return Object.isFrozen(new Vector3());
}

const canvas = document.querySelector('canvas') ?? undefined;
await start({ canvas, scene: new Game() });

const text = async (url: string): Promise<string> => (await fetch(url)).text();
console.log(
  JSON.stringify({
    development: is_development(),
    own: (await text(assets.own_url)).includes('fn one'),
    vendor: (await text(assets.vendor_url)).includes('MIT License'),
    wasm: await wasm_result(),
  }),
);
