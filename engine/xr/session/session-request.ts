import type { XRDevice } from 'iwer';

/** What to ask the browser for. Each `SessionFeature` may add to it first. */
export interface SessionRequest {
  mode: XRSessionMode;
  readonly required_features: Set<string>;
  readonly optional_features: Set<string>;
  /** The reference spaces to try, best first. */
  readonly spaces: readonly XRReferenceSpaceType[];
  /** More members of `XRSessionInit`, such as `depthSensing`. */
  readonly init: Record<string, unknown>;
  /** Run, and awaited, when the simulator stands in for a headset: before the session is asked for. */
  readonly simulator_setup: ((device: XRDevice) => void | Promise<void>)[];
}

export function make_request(
  mode: XRSessionMode,
  spaces: readonly XRReferenceSpaceType[],
  required: Iterable<string>,
  optional: Iterable<string>,
): SessionRequest {
  const [required_features, optional_features] = [new Set(required), new Set(optional)];
  return { mode, spaces, required_features, optional_features, init: {}, simulator_setup: [] };
}

export function session_init({ init, required_features, optional_features }: SessionRequest): XRSessionInit {
  const optionalFeatures = [...optional_features].filter((feature) => !required_features.has(feature));
  return { ...init, requiredFeatures: [...required_features], optionalFeatures };
}

/** Whether the browser has a device for the mode. A frame without the permission counts as having none. */
export async function has_device(mode: string): Promise<boolean> {
  try {
    return (await globalThis.navigator?.xr?.isSessionSupported(mode as XRSessionMode)) ?? false;
  } catch {
    return false;
  }
}
