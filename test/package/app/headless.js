import { existsSync } from 'node:fs';
import { str } from 'pozzo';
import { assets, wasm_result } from 'pozzo/probe';

const files = [assets.own_url, assets.vendor_url].map((url) => existsSync(new URL(url)));
console.log(JSON.stringify({ said: str(1, 2), shader: assets.shader, files, wasm: await wasm_result() }));
