import { existsSync } from 'node:fs';
import { Node3D, start, Vector3 } from 'pozzo';
import { assets, wasm_result } from 'pozzo/probe';

class Walker extends Node3D {
  _process(delta) {
    this.translate(new Vector3(delta, 0, 0));
  }
}

const walker = new Walker();
const tree = await start({ scene: walker, manual: true });
for (let frame = 0; frame < 4; frame++) tree.step(1 / 16);
const walked = walker.position.x;
tree.quit();

const files = [assets.own_url, assets.vendor_url].map((url) => existsSync(new URL(url)));
console.log(JSON.stringify({ walked, shader: assets.shader, files, wasm: await wasm_result() }));
