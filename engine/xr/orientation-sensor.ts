import { warn_once } from '../log.ts';
import { Basis } from '../math/basis.ts';
import { Vector3 } from '../math/vector3.ts';

/** Safari gives no readings until it has been asked during a tap. */
type AskingEvent = { requestPermission?(): Promise<string> };

/** The turn of a head behind the screen, from degrees as in https://w3c.github.io/deviceorientation/. North is -Z. */
export function head_basis(alpha: number, beta: number, gamma: number, screen_angle: number): Basis {
  const turn = (axis: Vector3, degrees: number): Basis => new Basis(axis, (degrees * Math.PI) / 180);
  return turn(Vector3.RIGHT, -90)
    .mul(turn(Vector3.BACK, alpha))
    .mul(turn(Vector3.RIGHT, beta))
    .mul(turn(Vector3.UP, gamma))
    .mul(turn(Vector3.BACK, -screen_angle));
}

/** Reports each turn of the device until `signal` aborts. The heading of the first reading becomes straight ahead. */
export function watch_orientation(report: (head: Basis) => void, signal: AbortSignal): void {
  if (typeof DeviceOrientationEvent === 'undefined') return;
  let ahead: Basis | null = null;
  const read = ({ alpha, beta, gamma }: DeviceOrientationEvent): void => {
    if (beta === null || gamma === null) return;
    const head = head_basis(alpha ?? 0, beta, gamma, screen.orientation?.angle ?? 0);
    ahead ??= new Basis(Vector3.UP, Math.atan2(head.x.z, head.x.x));
    report(ahead.mul(head));
  };
  const ask = async (): Promise<void> => {
    const answer = await (DeviceOrientationEvent as AskingEvent).requestPermission?.().catch(() => 'denied');
    if (answer === 'denied')
      warn_once('The view cannot follow the head. Allow this page to use motion and orientation.');
  };
  addEventListener('deviceorientation', read, { signal });
  addEventListener('click', ask, { signal, once: true });
}
