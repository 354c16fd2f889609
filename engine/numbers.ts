/** A whole number, exact to 2^53. The alias tells readers, and the GDScript translator, what Godot declares. */
export type int = number;

/** A double-precision number. */
export type float = number;
