import { metaQuest3, XRDevice } from 'iwer';
import { type SessionRequest, session_init } from '../session/session-request.ts';
import { DesktopControls } from './desktop-controls.ts';
import { HelpPanel } from './help-panel.ts';
import { SimulatedPlayer } from './simulated-player.ts';

/** A headset made of IWER, a mouse and a keyboard. It is the page's WebXR runtime from construction until `close`. */
export class Simulator {
  readonly #device = new XRDevice({ ...metaQuest3, userAgent: navigator.userAgent }, { stereoEnabled: true });
  readonly #listening = new AbortController();

  constructor() {
    this.#device.installRuntime({ forceInstall: true });
    this.#device.canvasContainer.style.background = '#000';
  }

  async request_session(request: SessionRequest): Promise<XRSession> {
    const device = this.#device;
    const xr = navigator.xr as XRSystem;
    for (const setup of request.simulator_setup) await setup(device);
    const session = await xr.requestSession(request.mode, session_init(request));
    const { signal } = this.#listening;
    if (signal.aborted) return session;

    const player = new SimulatedPlayer(device);
    const help = new HelpPanel(() => session.end(), signal);
    const controls = new DesktopControls(device, player, help, signal);
    let last_time = Number.NaN;
    const on_frame = (time: number): void => {
      session.requestAnimationFrame(on_frame);
      controls.update(Math.min((time - last_time) / 1000 || 0, 0.1));
      last_time = time;
    };
    player.place();
    session.requestAnimationFrame(on_frame);
    const fit = (): void => {
      if (device.appCanvas) Object.assign(device.appCanvas, { width: innerWidth, height: innerHeight });
    };
    addEventListener('resize', fit, { signal });
    return session;
  }

  close(): void {
    this.#listening.abort();
    if (document.pointerLockElement === this.#device.canvasContainer) document.exitPointerLock();
    this.#device.uninstallRuntime();
  }
}
