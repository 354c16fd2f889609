import left_url from '@webxr-input-profiles/assets/dist/profiles/meta-quest-touch-plus/left.glb?url';
import profile_text from '@webxr-input-profiles/assets/dist/profiles/meta-quest-touch-plus/profile.json?raw';
import right_url from '@webxr-input-profiles/assets/dist/profiles/meta-quest-touch-plus/right.glb?url';
import { type Component, MotionController } from '@webxr-input-profiles/motion-controllers';
import { locate, locate_beside } from '../../../engine/io/file-location.ts';
import { read_bytes } from '../../../engine/io/read-bytes.ts';
import { warn_once } from '../../../engine/log.ts';
import { setting } from '../../../engine/main/settings-store.ts';
import { reason_of } from '../../../engine/xr/xr-error.ts';
import { type ModelAsset, ModelAssets, remembered } from './model-asset.ts';

const BASE_SETTING = 'xr/openxr/render_models/base_url';

// The files of https://github.com/immersive-web/webxr-input-profiles, as far as they are read here.
type ProfileList = Record<string, { path: string } | undefined>;
interface Layout {
  assetPath: string;
}
interface Profile {
  profileId: string;
  layouts: Record<string, Layout>;
}

interface Match {
  readonly profile: Profile;
  readonly layout: Layout;
  readonly address: string;
}

/** What a device looks like, and how its parts move. */
export interface DeviceLooks {
  readonly asset: ModelAsset;
  readonly components: readonly Component[];
  /** The handednesses whose layouts use this asset. */
  readonly hands: readonly string[];
}

/** Finds the WebXR input profile of a device: in the game's own folder of them, or else the one that is built in. */
export class ModelLibrary {
  readonly #assets = new ModelAssets();
  readonly #documents = new Map<string, Promise<unknown>>();

  async find(source: XRInputSource): Promise<DeviceLooks> {
    const base = setting(BASE_SETTING, '');
    const { profile, layout, address } = (base && (await this.#served(base, source))) || built_in(source, base);
    const at_rest = { handedness: 'none', gamepad: { buttons: [], axes: [] } };
    const components = Object.values(new MotionController(at_rest, { layouts: { none: layout } }, address).components);
    const hands = Object.keys(profile.layouts).filter((hand) => profile.layouts[hand].assetPath === layout.assetPath);
    return { asset: await this.#assets.load(address), components, hands };
  }

  async #served(base: string, { profiles, handedness }: XRInputSource): Promise<Match | null> {
    const list_address = locate(`${base.replace(/\/$/, '')}/profilesList.json`);
    const list = await this.#read<ProfileList>(list_address);
    for (const id of profiles) {
      const path = list[id]?.path;
      if (!path) continue;
      const profile_address = locate_beside(list_address, path);
      const profile = await this.#read<Profile>(profile_address);
      const layout = profile.layouts?.[handedness];
      if (layout) return { profile, layout, address: locate_beside(profile_address, layout.assetPath) };
    }
    return null;
  }

  #read<T>(address: string): Promise<T> {
    return remembered(this.#documents, address, async () => {
      const text = new TextDecoder().decode(await read_bytes(address));
      try {
        return JSON.parse(text) ?? {};
      } catch (error) {
        throw new Error(`"${address}" is not valid JSON (${reason_of(error)}). Copy it again.`);
      }
    }) as Promise<T>;
  }
}

function built_in({ profiles, handedness }: XRInputSource, base: string): Match {
  const profile: Profile = JSON.parse(profile_text);
  if (!profiles.includes(profile.profileId)) {
    const remedy = base ? `add its profile to "${base}"` : `serve the WebXR input profiles and set "${BASE_SETTING}"`;
    warn_once(
      `A Quest 3 controller stands in for "${profiles[0] ?? 'an unknown device'}". To show its own model, ${remedy}.`,
    );
  }
  const side = handedness === 'left' ? 'left' : 'right';
  return { profile, layout: profile.layouts[side], address: locate(side === 'left' ? left_url : right_url) };
}
