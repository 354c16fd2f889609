import { ParseError } from '../../engine/serial/parse-error.ts';
import { GODOT_3_FILE } from '../../engine/serial/resource-document.ts';
import { read_sections, type SavedProperty } from '../../engine/serial/text-reader.ts';

export const PROJECT_FILE = 'res://project.godot';

/** A node that exists before the main scene. */
export interface Autoload {
  readonly name: string;
  readonly path: string;
  /** Whether scripts know it by its name. */
  readonly global: boolean;
  readonly line: number;
}

/** The settings in `project.godot` as saved data, by their whole names. */
export function read_settings(text: string): Map<string, SavedProperty> {
  const settings = new Map<string, SavedProperty>();
  for (const [section, properties] of read_sections(text)) {
    for (const property of properties) settings.set(section ? `${section}/${property.name}` : property.name, property);
  }
  const version = settings.get('config_version');
  if (Number(version?.value) < 5) throw new ParseError(GODOT_3_FILE, version?.line);
  settings.delete('config_version');
  return settings;
}

/** The autoloads, in order. */
export function autoloads_of(settings: Map<string, SavedProperty>): Autoload[] {
  return [...settings].flatMap(([key, { name, value, line }]) => {
    const path = String(value);
    return key.startsWith('autoload/') ? [{ name, path: path.replace(/^\*/, ''), global: path[0] === '*', line }] : [];
  });
}

/** The files that a setting names even when `project.godot` does not mention it. */
export const DEFAULT_FILES = {
  'audio/buses/default_bus_layout': 'res://default_bus_layout.tres',
  'xr/openxr/default_action_map': 'res://openxr_action_map.tres',
} as const;
