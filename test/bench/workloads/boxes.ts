import type { Workload } from '../workload.ts';
import { check_picture } from './boxes/expected-picture.ts';

function boxes(moving: boolean, rest: Partial<Workload>): Workload {
  const name = moving ? 'moving' : 'still';
  return {
    name,
    title: `10,000 ${name} boxes`,
    pages: 'boxes',
    settings: { moving },
    size: 512,
    check: ({ picture, frames }) => check_picture(picture, frames, moving),
    ...rest,
  };
}

export default [
  boxes(true, { speedup: 5, weigh: true }),
  boxes(false, { speedup: 10, contenders: ['pozzo', 'three', 'babylon', 'playcanvas'] }),
];
