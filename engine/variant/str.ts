/** Joins the values, each formatted as Godot prints it. */
export function str(...values: unknown[]): string {
  return values.map((value) => String(value ?? '<null>')).join('');
}
