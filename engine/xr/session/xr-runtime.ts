import { engine_state } from '../../main/engine-state.ts';
import { setting } from '../../main/settings-store.ts';
import { ActionSettings } from '../actions/action-settings.ts';
import { reason_of, XRError, type XRResultCode } from '../xr-error.ts';
import { ActiveSession, type SessionOwner } from './active-session.ts';
import { FeatureList } from './feature-list.ts';
import { type SessionFeature, type SessionHost, STATE } from './session-feature.ts';
import { has_device, type SessionRequest, session_init } from './session-request.ts';

const ALLOW_IT = 'Start it from a click, and allow the site to use the headset.';

/** The name of what `requestSession` rejects with, and what that means. */
const REFUSALS: Record<string, [XRResultCode, string]> = {
  NotAllowedError: ['XR_ERROR_PERMISSION_INSUFFICIENT', ALLOW_IT],
  SecurityError: ['XR_ERROR_PERMISSION_INSUFFICIENT', ALLOW_IT],
  NotSupportedError: ['XR_ERROR_FEATURE_UNSUPPORTED', 'Check the headset, and require only features that it has.'],
  InvalidStateError: ['XR_ERROR_LIMIT_REACHED', 'End the other XR session first.'],
};

/** The one WebXR-backed implementation behind both interfaces: it asks for sessions, and holds the running one. */
class XRRuntime implements SessionOwner {
  readonly features = new FeatureList();
  actions = new ActionSettings();
  host: SessionHost | null = null;
  /** Scales the size that the browser recommends for the next session's views. */
  render_scale = 1;
  /** From 0 to 3; null leaves it to the project setting. */
  foveation_level: number | null = null;
  /** The foveation that `Viewport.VRS_XR` asks for, from 0 to 1. */
  vrs_strength = 1;
  /** Whether the session, running or starting, is the simulator's. */
  is_simulated = false;
  #active: ActiveSession | null = null;
  /** Stands for the request that is under way. */
  #attempt: object | null = null;
  #close_simulator: (() => void) | null = null;

  /** The session, once it has begun. */
  get active(): ActiveSession | null {
    return this.#active?.state === STATE.idle ? null : this.#active;
  }

  /** Whether a session is running or has been asked for. */
  get is_engaged(): boolean {
    return this.#active !== null || this.#attempt !== null;
  }

  /** Whether the game has a page to draw on. */
  get is_available(): boolean {
    return engine_state.canvas !== null;
  }

  get allows_simulator(): boolean {
    return this.is_available && setting('xr/simulator/enabled', true);
  }

  /** The feature stays until it is removed, through sessions and through `quit`. */
  add_feature(feature: SessionFeature): void {
    const { active } = this;
    if (this.features.add(feature) && active) feature.started?.(active);
  }

  remove_feature(feature: SessionFeature): void {
    this.features.remove(feature);
  }

  /** Whether a device or the simulator can run the mode. */
  async supports(mode: string): Promise<boolean> {
    if (mode !== 'immersive-vr' && mode !== 'immersive-ar') return false;
    return this.allows_simulator || (this.is_available && (await has_device(mode)));
  }

  /** Starts a session on a device, or else in the simulator. Rejects with an `XRError`. */
  async start(request: SessionRequest): Promise<void> {
    const { host } = this;
    if (!host || !this.is_available) {
      throw new XRError('XR_ERROR_RUNTIME_UNAVAILABLE', 'XR needs a page to draw on. Give start() a canvas.');
    }
    if (this.is_engaged) throw new XRError('XR_ERROR_SESSION_RUNNING', 'An XR session is running or starting already.');
    const attempt = {};
    this.#attempt = attempt;
    try {
      const session = await this.#request(request, attempt);
      if (this.#attempt !== attempt) await session.end();
      this.#check(attempt);
      this.#active = new ActiveSession(session, request.mode, this, host);
      this.#attempt = null;
      await this.#active.begin(request.spaces);
    } catch (error) {
      if (this.#attempt === attempt) this.end();
      throw explain(error);
    }
  }

  /** Ends the session, or gives up the request for one. */
  end(): void {
    this.#attempt = null;
    if (this.#active) this.#active.end();
    else this.forget();
  }

  forget(): void {
    this.#active = null;
    this.is_simulated = false;
    this.#close_simulator?.();
    this.#close_simulator = null;
  }

  /** Ends the session and puts the settings back, for the next `start`. */
  reset(): void {
    this.end();
    this.actions = new ActionSettings();
    this.render_scale = this.vrs_strength = 1;
    this.foveation_level = null;
  }

  async #request(request: SessionRequest, attempt: object): Promise<XRSession> {
    this.features.each('configure', request);
    const { mode } = request;
    if (mode !== 'immersive-vr' && mode !== 'immersive-ar') {
      const message = `The session mode "${mode}" is not supported. Use "immersive-vr" or "immersive-ar".`;
      throw new XRError('XR_ERROR_FORM_FACTOR_UNSUPPORTED', message);
    }
    if (await has_device(mode)) {
      // Some browsers have the class while the feature is off, so it is optional and `enabledFeatures` decides.
      if ('XRGPUBinding' in globalThis) request.optional_features.add('webgpu');
      this.#check(attempt);
      return (navigator.xr as XRSystem).requestSession(mode, session_init(request));
    }
    if (!this.allows_simulator) {
      const message = `No device can run "${mode}". Connect a headset, or open the page in a headset's browser.`;
      throw new XRError('XR_ERROR_FORM_FACTOR_UNAVAILABLE', message);
    }
    const { Simulator } = await import('../simulator/simulator.ts');
    this.#check(attempt);
    const simulator = new Simulator();
    this.is_simulated = true;
    this.#close_simulator = () => simulator.close();
    return simulator.request_session(request);
  }

  #check(attempt: object): void {
    if (this.#attempt !== attempt)
      throw new XRError('XR_ERROR_SESSION_LOST', 'The request for a session was given up.');
  }
}

function explain(error: unknown): XRError {
  if (error instanceof XRError) return error;
  const [code, remedy] = REFUSALS[(error as Error | null)?.name ?? ''] ?? ['XR_ERROR_RUNTIME_FAILURE', ''];
  return new XRError(code, `The XR session could not start: ${reason_of(error)} ${remedy}`.trim(), { cause: error });
}

export const xr_runtime = /* @__PURE__ */ new XRRuntime();
