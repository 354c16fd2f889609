// Keys of what engine classes share with each other. They are symbols, so that no script member can collide with them.

/** On a prototype: the `ClassInfo` of the nearest engine class. */
export const CLASS_INFO: unique symbol = Symbol('class_info');

/** True on every live object, false on a freed one. */
export const ALIVE: unique symbol = Symbol('alive');

/** The values of stored properties, by name; null until one is set. */
export const VALUES: unique symbol = Symbol('values');

/** The `ObjectExtras` of an object; null until one is needed. */
export const EXTRAS: unique symbol = Symbol('extras');

/** `[NOTIFY](what)`: an engine class's `_notification`. Every class in the chain is called, so never call `super`. */
export const NOTIFY: unique symbol = Symbol('notify');

/** `[PROPERTY_CHANGED](name)`: a stored property took a new value. Overrides call `super`. */
export const PROPERTY_CHANGED: unique symbol = Symbol('property_changed');

/** `[GET](name)`: reads a property that is not in the class's table, or gives `undefined`. Overrides call `super`. */
export const GET: unique symbol = Symbol('get');

/** `[SET](name, value)`: writes such a property, and says whether it exists. Overrides call `super`. */
export const SET: unique symbol = Symbol('set');

/** `[PROPERTY_LIST]()`: lists such properties, so that they are duplicated and packed. Overrides call `super`. */
export const PROPERTY_LIST: unique symbol = Symbol('property_list');

/** `[BEFORE_READY]()`: runs just before `_ready`; a translated script sets its `@onready` variables there. */
export const BEFORE_READY: unique symbol = Symbol('before_ready');

/** `[DESCRIBE]()`: how error messages name the object. */
export const DESCRIBE: unique symbol = Symbol('describe');

/** `callable[INVOKE](args)`: calls for the engine, which reports what is thrown and skips a freed target. */
export const INVOKE: unique symbol = Symbol('invoke');

/** `callable[SAME_METHOD](other)`: whether both call one method of one object, whatever they bind. */
export const SAME_METHOD: unique symbol = Symbol('same_method');
