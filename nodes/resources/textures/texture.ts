import { Resource } from '../../../engine/io/resource.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';

/** The base of all textures. */
export class Texture extends Resource {
  static {
    bind_class(Texture, 'Texture');
  }
}
