import { readFileSync } from 'node:fs';
import * as pozzo from 'pozzo';

const { CollisionShape3D, KinematicCollision3D, Node3D, Vector3 } = pozzo;

const read = (extension) =>
  readFileSync(new URL(`../../godot/cases/physics-scenes.${extension}`, import.meta.url), 'utf8');

/** The scenes that physics-scenes.gd describes, each with the lines that Godot printed for it as `recorded`. */
export function recorded_scenes() {
  const scenes = JSON.parse(read('gd').match(/^const SCENES = (\[.*?^\])/ms)[1]);
  const outputs = read('out')
    .split(/^# /m)
    .slice(1)
    .map((block) => block.trim().split('\n'));
  return scenes.map((scene) => ({ ...scene, recorded: outputs.find(([name]) => name === scene.name).slice(1) }));
}

function text(value) {
  if (value instanceof KinematicCollision3D) {
    const parts = [
      value.get_travel(),
      value.get_remainder(),
      value.get_normal(),
      value.get_position(),
      value.get_depth(),
    ];
    return [value.get_collider().name, ...parts.map(text)].join(' ');
  }
  if (value instanceof Vector3) return [value.x, value.y, value.z].map(text).join(' ');
  return typeof value === 'number' ? value.toFixed(4) : String(value);
}

/** Does what `play` in physics-scenes.gd does, inside a tick as there, and gives the lines. */
export async function play(scene) {
  const lines = [];
  const stage = new Node3D();
  let tick = 0;

  function decode(value) {
    if (typeof value === 'string' && value.startsWith('@')) return stage.get_node(value.slice(1));
    if (!Array.isArray(value)) return value;
    if (typeof value[0] === 'string') return make(...value);
    if (Array.isArray(value[0])) return value.map(decode);
    return value.length === 3 ? new Vector3(...value) : value;
  }

  function make(type, properties) {
    const object = new { ...pozzo }[type]();
    for (const [key, value] of Object.entries(properties)) object.set(key, decode(value));
    return object;
  }

  function build() {
    for (const [type, name, shape, properties] of scene.nodes) {
      const node = make(type, { ...properties, name });
      if (shape) node.add_child(Object.assign(new CollisionShape3D(), { shape: decode(shape) }));
      for (const event of ['body_entered', 'body_exited', 'area_entered', 'area_exited']) {
        node[event]?.connect((other) => lines.push(`${tick} ${name} ${event} ${other.name}`));
      }
      stage.add_child(node);
    }
  }

  function act() {
    for (const [, name, method, ...args] of (scene.do ?? []).filter(([at]) => at === tick)) {
      const result = stage.get_node(name)[method](...args.map(decode));
      if (result) lines.push(`${tick} ${method} ${text(result)}`);
    }
    for (const [name, velocity] of Object.entries(scene.drift ?? {})) {
      const node = stage.get_node(name);
      node.position = node.position.add(decode(velocity).div(60));
    }
    if (!scene.walk) return;
    const walker = stage.get_node('C');
    walker.velocity = new Vector3(scene.walk[0], walker.velocity.y - 9.8 / 60, scene.walk[1]);
    walker.move_and_slide();
  }

  function watch(path) {
    const [name, member] = path.split('.');
    const node = stage.get_node(name);
    return text(node.has_method(member) ? node[member]() : node[member]);
  }

  const tree = await pozzo.start({ scene: stage, physics: true, manual: true });
  tree.physics_frame.connect(() => {
    if (tree.get_frame() === 1) build();
    else if (++tick % scene.every === 0) lines.push(`${tick}: ${scene.watch.map(watch).join(' | ')}`);
    if (tick < scene.ticks) act();
  });
  for (let i = 0; i <= scene.ticks; i++) tree.step(1 / 60);
  const seen = [...lines];
  tree.quit();
  return seen;
}
