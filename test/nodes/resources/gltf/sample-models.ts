import { Document, Logger, NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer/encoder';

const TYPES = { 1: 'SCALAR', 2: 'VEC2', 3: 'VEC3', 4: 'VEC4', 16: 'MAT4' };

/** A file with one node, "Quad": a 2 by 2 square that faces +Z, with the whole texture on it the right way up. */
export function quad_model() {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  const buffer = document.createBuffer();
  const accessor = (size, values, type = Float32Array) =>
    document.createAccessor().setBuffer(buffer).setType(TYPES[size]).setArray(new type(values));
  const material = document.createMaterial('Paint');
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor(3, [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]))
    .setAttribute('NORMAL', accessor(3, [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]))
    .setAttribute('TEXCOORD_0', accessor(2, [0, 1, 1, 1, 1, 0, 0, 0]))
    .setIndices(accessor(1, [0, 1, 2, 0, 2, 3], Uint16Array))
    .setMaterial(material);
  const mesh = document.createMesh().addPrimitive(primitive);
  const node = document.createNode('Quad').setMesh(mesh);
  const scene = document.createScene().addChild(node);
  const extension = (name) => document.createExtension(ALL_EXTENSIONS.find((type) => type.EXTENSION_NAME === name));
  const texture = (bytes, kind = 'png') => document.createTexture().setImage(bytes).setMimeType(`image/${kind}`);
  const animate = (target, path, interpolation, times, values) => {
    const sampler = document
      .createAnimationSampler()
      .setInput(accessor(1, times))
      .setOutput(values)
      .setInterpolation(interpolation);
    const channel = document.createAnimationChannel().setTargetNode(target).setTargetPath(path).setSampler(sampler);
    document.createAnimation('Move').addSampler(sampler).addChannel(channel);
  };
  return { document, accessor, material, primitive, mesh, node, scene, extension, texture, animate };
}

let encoders: Promise<unknown[]> | undefined;

/** Writes glTF, with both geometry encoders at hand. */
export async function writer() {
  encoders ??= Promise.all([draco.createEncoderModule(), MeshoptEncoder.ready]);
  const dependencies = { 'draco3d.encoder': (await encoders)[0], 'meshopt.encoder': MeshoptEncoder };
  return new NodeIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(ALL_EXTENSIONS)
    .registerDependencies(dependencies);
}

/** The .glb bytes of `quad_model` after an edit. */
export async function quad_glb(edit = (_model) => {}) {
  const model = quad_model();
  edit(model);
  return (await writer()).writeBinary(model.document);
}
