const FAR = 1e9;

/** For each pixel of an RGBA picture, the distance in pixels to the edge of its alpha: positive inside. */
export function distance_field(rgba: ArrayLike<number>, width: number, height: number): Float32Array {
  const to_ink = new Float32Array(width * height);
  const to_paper = new Float32Array(width * height);
  for (let i = 0; i < to_ink.length; i++) {
    // Partial coverage says where in the pixel the edge lies.
    const inside = rgba[i * 4 + 3] / 255 - 0.5;
    to_ink[i] = inside === -0.5 ? FAR : Math.min(inside, 0) ** 2;
    to_paper[i] = inside === 0.5 ? FAR : Math.max(inside, 0) ** 2;
  }
  const longest = Math.max(width, height) + 1;
  const scratch = [new Float64Array(longest), new Float64Array(longest), new Float64Array(longest)];
  for (const grid of [to_ink, to_paper]) {
    for (let x = 0; x < width; x++) spread(grid, x, width, height, scratch);
    for (let y = 0; y < height; y++) spread(grid, y * width, 1, width, scratch);
  }
  return to_paper.map((squared, i) => Math.sqrt(squared) - Math.sqrt(to_ink[i]));
}

/** The lower envelope of parabolas: Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions". */
function spread(grid: Float32Array, start: number, step: number, count: number, scratch: Float64Array[]): void {
  const [apexes, heights, begins] = scratch;
  let last = -1;
  for (let i = 0; i < count; i++) {
    const height = grid[start + i * step];
    if (height >= FAR) continue;
    let begin = -Infinity;
    for (; last >= 0; last--) {
      const apex = apexes[last];
      begin = (height - heights[last] + i * i - apex * apex) / (2 * (i - apex));
      if (begin > begins[last]) break;
    }
    last++;
    apexes[last] = i;
    heights[last] = height;
    begins[last] = begin;
  }
  for (let i = 0, at = 0; i < count && last >= 0; i++) {
    while (at < last && begins[at + 1] < i) at++;
    grid[start + i * step] = heights[at] + (i - apexes[at]) ** 2;
  }
}
