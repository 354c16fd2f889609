import { add_frame_hook, remove_frame_hook } from '../../engine/main/frame-hooks.ts';
import { LISTENER, OpenXRInterface } from '../../engine/xr/openxr-interface.ts';
import { xr_runtime } from '../../engine/xr/session/xr-runtime.ts';
import { WebXRInterface } from '../../engine/xr/webxr-interface.ts';
import { ON_FIRST_USE, RESET, type XRServerSingleton, xr_server } from '../../engine/xr/xr-server.ts';
import { xr_output } from '../main/viewport.ts';
import { EnterButton } from './enter-button.ts';
import { HeadsetHost } from './headset-host.ts';
import { MobileVRInterface } from './mobile-vr-interface.ts';

declare module '../../engine/xr/xr-server.ts' {
  interface XRInterfaceNames {
    'Native mobile': MobileVRInterface;
  }
}

/** Gives the server the browser's interfaces, and ties them to the running game, or the next one, until it quits. */
function plug_in(): void {
  const openxr = new OpenXRInterface();
  const webxr = new WebXRInterface();
  const button = new EnterButton(openxr);
  const update_button = (): void => button.update();
  const features = [{ started: update_button, ended: update_button }, openxr[LISTENER], webxr[LISTENER]];
  const start = (): void => {
    if (openxr.is_initialized()) xr_server.primary_interface ??= openxr;
    button.update();
  };
  const quit = (): void => {
    remove_frame_hook('start', start);
    remove_frame_hook('frame_end', update_button);
    remove_frame_hook('quit', quit);
    xr_runtime.reset();
    for (const feature of features) xr_runtime.remove_feature(feature);
    xr_output.changed = null;
    button.remove();
    xr_server[RESET]();
  };
  xr_runtime.host = new HeadsetHost();
  for (const feature of features) xr_runtime.add_feature(feature);
  xr_server.add_interface(openxr);
  xr_server.add_interface(webxr);
  xr_server.add_interface(new MobileVRInterface());
  xr_output.changed = update_button;
  add_frame_hook('start', start);
  add_frame_hook('frame_end', update_button);
  add_frame_hook('quit', quit);
  start();
}

/** The registry of XR interfaces and trackers, and the keeper of the world scale. */
export const XRServer: XRServerSingleton = /* @__PURE__ */ Object.assign(xr_server, { [ON_FIRST_USE]: plug_in });
