export { Callable, type CallableLike } from './callable.ts';
export type { Script } from './class-info.ts';
export * from './connect-flags.ts';
export { GodotObject, GodotObject as Object } from './godot-object.ts';
export { instance_from_id, is_instance_id_valid, is_instance_valid } from './lifetime.ts';
export {
  type MethodInfo,
  type PartialPropertyInfo,
  PROPERTY_HINT_NONE,
  PROPERTY_USAGE_DEFAULT,
  PROPERTY_USAGE_EDITOR,
  PROPERTY_USAGE_NONE,
  PROPERTY_USAGE_SCRIPT_VARIABLE,
  PROPERTY_USAGE_STORAGE,
  type PropertyInfo,
} from './property-info.ts';
export { RefCounted, RefCounted as Reference } from './ref-counted.ts';
export { type ConnectionInfo, Signal } from './signal.ts';
export { type GodotWeakRef as WeakRef, weakref } from './weak-ref.ts';
