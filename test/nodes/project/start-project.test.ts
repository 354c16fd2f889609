import { Node, ProjectSettings, Timer } from 'pozzo';
import { expect, onTestFinished, test } from 'vitest';
import { file_sources } from '../../../engine/io/file-location.ts';
import { given_settings } from '../../../engine/main/settings-store.ts';
import { read_settings } from '../../../nodes/project/project-settings-file.ts';
import { start_project } from '../../../nodes/project/start-project.ts';
import { saved_context } from '../../../nodes/resources/saved/saved-context.ts';
import { capture_console } from '../main/running-tree.ts';

const PROJECT = `; A comment
config_version=5
[application]
config/name="Hall"
run/main_scene="uid://hall"
[autoload]
Clock="*res://CLOCK.tscn"
`;
const HALL = `[gd_scene format=3]
[ext_resource type="Script" path="res://hall.ts" id="1"]
[node name="Hall" type="Node"]
script = ExtResource("1")
doors = 3
`;

test('a project starts with its settings, its autoloads and its main scene', async () => {
  const { warnings } = capture_console();
  class Hall extends Node {
    doors = 0;
  }
  const manifest = {
    texts: [
      ['res://project.godot', PROJECT],
      ['res://hall.tscn', HALL],
      ['res://clock.tscn', '[gd_scene format=3]\n[node name="A" type="Timer"]'],
    ],
    uids: [['uid://hall', 'res://hall.tscn']],
    scripts: [['res://hall.ts', Hall]],
    assets: [],
    imports: [],
    classes: [Timer],
    stand_ins: [],
    physics: false,
    runtime: null,
  };
  const tree = await start_project(manifest, [], { manual: true });
  onTestFinished(() => {
    tree.quit();
    for (const prefix of ['res://', 'uid://']) file_sources.delete(prefix);
    for (const name of read_settings(PROJECT).keys()) given_settings.delete(name);
    saved_context.scripts.clear();
  });
  expect(tree.root.get_children().map((node) => node.name)).toEqual(['Clock', 'Hall']);
  expect(tree.current_scene).toBeInstanceOf(Hall);
  expect(tree.current_scene.doors).toBe(3);
  expect(ProjectSettings.get_setting('application/config/name')).toBe('Hall');
  expect(warnings).toEqual([expect.stringContaining('only if letter case is ignored')]);
});

test('a Godot 3 project is refused', () => {
  expect(() => read_settings('config_version=4\n')).toThrow(/line 1.*Godot 3/);
});
