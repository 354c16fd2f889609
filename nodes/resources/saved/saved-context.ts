import type { Script } from '../../../engine/object/class-info.ts';

/** What the build knows about the scenes and resources that a game carries. Mounting a project fills it in. */
export const saved_context = {
  /** Each script by its path. One inside a scene has `::` and its id after the scene's path. */
  scripts: new Map<string, Script>(),
  /** For each class that Pozzo lacks, the nearest ancestor that it has. */
  stand_ins: new Map<string, string>(),
  /** Runs before a script is handed out, so that its static variables are set up. */
  prepare_script: (_path: string): unknown => null,
  /** Gives a saved value, marks and all, the form in which a variable of that script holds it. */
  script_value: null as ((script: Script, name: string, value: unknown) => unknown) | null,
};
