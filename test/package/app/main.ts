import { str } from 'pozzo';
import { assets, wasm_result } from 'pozzo/probe';

const text = async (url: string): Promise<string> => (await fetch(url)).text();

console.log(
  JSON.stringify({
    said: str(1, 2),
    own: (await text(assets.own_url)).includes('fn one'),
    vendor: (await text(assets.vendor_url)).includes('MIT License'),
    wasm: await wasm_result(),
  }),
);
