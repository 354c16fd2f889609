import { report_exception } from '../../object/callback-errors.ts';
import type { ActiveSession } from './active-session.ts';
import type { SessionFeature } from './session-feature.ts';

type Hook<Name extends keyof SessionFeature> = Required<SessionFeature>[Name];

/** Calls the session's features, in the order in which they were added. */
export class FeatureList {
  /** Replaced, never edited, so that a feature may add and remove features. */
  #features: readonly SessionFeature[] = [];

  /** Says whether the feature is new. */
  add(feature: SessionFeature): boolean {
    if (this.#features.includes(feature)) return false;
    this.#features = [...this.#features, feature];
    return true;
  }

  remove(feature: SessionFeature): void {
    this.#features = this.#features.filter((each) => each !== feature);
  }

  each<Name extends keyof SessionFeature>(name: Name, ...args: Parameters<Hook<Name>>): void {
    for (const feature of this.#features) {
      try {
        if (feature[name]) Reflect.apply(feature[name], feature, args);
      } catch (error) {
        report_exception(error, feature, `the XR session's ${name} stage`);
      }
    }
  }

  /** Like `each('frame')`, with no array of arguments. */
  frame(active: ActiveSession, frame: XRFrame): void {
    const features = this.#features;
    for (let i = 0; i < features.length; i++) {
      try {
        features[i].frame?.(active, frame);
      } catch (error) {
        report_exception(error, features[i], "the XR session's frame stage");
      }
    }
  }
}
