import { describe, expect, test } from 'vitest';
import { failures, speedup } from './report.ts';
import { check_picture, expected_picture } from './workloads/boxes/expected-picture.ts';

describe('the picture check', () => {
  const SIDE = 256;

  test('accepts the frame that is due', () => {
    expect(() => check_picture(expected_picture(SIDE, 30, 30), 30, true)).not.toThrow();
  });

  test.each([
    ['boxes that never turned', () => expected_picture(SIDE, 30, 0)],
    ['a camera that is one frame late', () => expected_picture(SIDE, 29, 30)],
  ])('rejects %s', (_, draw) => {
    expect(() => check_picture(draw(), 30, true)).toThrow('pixels differ');
  });

  test('rejects a picture that lacks one material', () => {
    const picture = expected_picture(SIDE, 30, 30);
    const { data } = picture;
    for (let at = 0; at < data.length; at += 4)
      if (data[at] === data[at + 1] && data[at] === data[at + 2]) data.fill(0, at, at + 3);
    expect(() => check_picture(picture, 30, true)).toThrow('pixels differ');
  });
});

describe('the verdict', () => {
  const row = (times, targets) => ({
    workload: { name: 'work', ...targets },
    results: new Map(Object.entries(times).map(([name, ms]) => [name, ms instanceof Error ? ms : { median_ms: ms }])),
  });

  test('compares with the fastest peer, and not with a reference', () => {
    const times = { pozzo: 2, three: 40, playcanvas: 12, 'three-instanced': 1 };
    expect(speedup(row(times, {}))).toBe(6);
    expect(failures(row(times, { speedup: 5, budget_ms: 2 }))).toEqual([]);
    expect(failures(row(times, { speedup: 10, budget_ms: 1 }))).toHaveLength(2);
  });

  test('fails when a peer could not be measured', () => {
    const times = { pozzo: 1, three: 40, babylon: new Error('blank') };
    expect(failures(row(times, { speedup: 5 }))).toEqual(['work, babylon: blank']);
  });
});
