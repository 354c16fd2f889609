interface Corner {
  readonly x: number;
  readonly y: number;
}

/** Whether `a` is at or before `b` on both axes. */
export function at_most(a: Corner, b: Corner): boolean {
  return a.x <= b.x && a.y <= b.y;
}

/** Whether `a` is before `b` on both axes. */
export function below(a: Corner, b: Corner): boolean {
  return a.x < b.x && a.y < b.y;
}
