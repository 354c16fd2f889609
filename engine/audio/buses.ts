import { db_to_linear } from '../math/index.ts';
import type { float, int } from '../numbers.ts';
import { Dial } from './dial.ts';

export interface Bus {
  name: string;
  volume_db: float;
  mute: boolean;
  solo: boolean;
  /** The name of the bus that this one feeds. */
  send: string;
}

export function new_bus(name: string): Bus {
  return { name, volume_db: 0, mute: false, solo: false, send: '' };
}

interface Strip {
  readonly node: GainNode;
  readonly level: Dial;
  target: AudioNode | null;
  meters: AnalyserNode[] | null;
}

/** The buses, and the Web Audio nodes that stand for them. */
class Buses {
  /** Master is first. Call `update` after a change. */
  list: Bus[] = [new_bus('Master')];
  speed_scale: float = 1;
  #context: AudioContext | null = null;
  readonly #strips = new Map<Bus, Strip>();

  index_of(name: string): int {
    for (let index = 0; index < this.list.length; index++) if (this.list[index].name === name) return index;
    return -1;
  }

  /** Where sound for the named bus goes in; Master's input if there is no such bus. */
  input(name: string, context: AudioContext): AudioNode {
    this.#use(context);
    return this.#strip(this.list[Math.max(this.index_of(name), 0)], context).node;
  }

  /** The loudest recent sample that left a bus on one side. Metering starts with the first call. */
  peak(bus: Bus, side: int, context: AudioContext): float {
    this.#use(context);
    const strip = this.#strip(bus, context);
    if (!strip.meters) {
      const splitter = strip.node.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
      strip.meters = [new AnalyserNode(context, { fftSize: 1024 }), new AnalyserNode(context, { fftSize: 1024 })];
      for (const [channel, meter] of strip.meters.entries()) splitter.connect(meter, channel);
    }
    const samples = new Float32Array(1024);
    strip.meters[side].getFloatTimeDomainData(samples);
    return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  }

  /** Makes the nodes agree with `list`. */
  update(): void {
    const context = this.#context;
    if (!context || context.state === 'closed') return;
    for (const [bus, { node }] of this.#strips) {
      if (this.list.includes(bus)) continue;
      node.disconnect();
      this.#strips.delete(bus);
    }
    const soloed = new Set(this.list.filter(({ solo }) => solo).flatMap((bus) => this.#route(bus)));
    for (const bus of this.list) {
      const strip = this.#strip(bus, context);
      const silent = soloed.size > 0 ? !soloed.has(bus) : bus.mute;
      strip.level.set(silent ? 0 : db_to_linear(bus.volume_db));
      const next = this.#route(bus)[1];
      const target = next ? this.#strip(next, context).node : context.destination;
      if (strip.target === target) continue;
      if (strip.target) strip.node.disconnect(strip.target);
      strip.target = strip.node.connect(target);
    }
  }

  /** The buses from this one to Master. A bus can feed only an earlier one, so there are no loops. */
  #route(bus: Bus): Bus[] {
    const index = this.list.indexOf(bus);
    const send = this.index_of(bus.send);
    return index === 0 ? [bus] : [bus, ...this.#route(this.list[send > 0 && send < index ? send : 0])];
  }

  #use(context: AudioContext): void {
    if (context === this.#context) return;
    this.#context = context;
    this.#strips.clear();
    this.update();
  }

  #strip(bus: Bus, context: AudioContext): Strip {
    let strip = this.#strips.get(bus);
    if (!strip) {
      const node = new GainNode(context, { channelCount: 2, channelCountMode: 'explicit' });
      strip = { node, level: new Dial(node.gain, context), target: null, meters: null };
      this.#strips.set(bus, strip);
    }
    return strip;
  }
}

export const buses: Buses = /* @__PURE__ */ new Buses();
