/** The project settings that have been given a value, by name. They outlast `quit`. */
export const given_settings = new Map<string, unknown>();

/** How the engine reads a setting: a `.web` override first, as in Godot's web export. */
export function setting<T>(name: string, fallback: T): T {
  return (given_settings.get(`${name}.web`) ?? given_settings.get(name) ?? fallback) as T;
}
