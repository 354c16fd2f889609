import { Vector3 } from '../../math/vector3.ts';
import { Motion } from '../motion.ts';

/** The player's boundary, in whichever reference space the session uses. */
export class PlayArea {
  corners: Vector3[] = [];
  #bounded: XRBoundedReferenceSpace | null = null;
  #is_stale = false;

  /** A headset without a boundary, or a player who does not share it, leaves the area empty. */
  async open(session: XRSession): Promise<void> {
    if (!session.enabledFeatures?.includes('bounded-floor')) return;
    const bounded = await session.requestReferenceSpace('bounded-floor').catch(() => null);
    this.#bounded = bounded as XRBoundedReferenceSpace | null;
    this.#bounded?.addEventListener('reset', () => this.invalidate());
    this.invalidate();
  }

  invalidate(): void {
    this.#is_stale = true;
  }

  /** Says whether there are new corners. Some browsers supply them only after a few frames. */
  update(frame: XRFrame, space: XRReferenceSpace): boolean {
    const bounded = this.#bounded;
    if (!this.#is_stale || !bounded?.boundsGeometry?.length) return false;
    return this.#read(frame.getPose(bounded, space), bounded.boundsGeometry);
  }

  #read(pose: XRPose | undefined, points: readonly DOMPointReadOnly[]): boolean {
    if (!pose) return false;
    const place = new Motion();
    place.follow_pose(pose, { now: 0 });
    this.corners = points.map(({ x, y, z }) => place.transform.mul(new Vector3(x, y, z)));
    this.#is_stale = false;
    return true;
  }
}
