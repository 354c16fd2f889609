extends Node

# What every file shares: one skinned, morphing triangle, and the keys of a one-second animation.
const COMMON = {
	"asset": {"version": "2.0"},
	"extensionsUsed": ["KHR_lights_punctual"],
	"extensions": {"KHR_lights_punctual": {"lights": [
		{"type": "point", "intensity": 3, "color": [1, 0.5, 0.25]},
		{"type": "spot", "range": 7, "spot": {"innerConeAngle": 0.2, "outerConeAngle": 0.5}},
		{"type": "directional", "intensity": 2}]}},
	"cameras": [
		{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 0.25, "zfar": 50}},
		{"type": "orthographic", "orthographic": {"xmag": 3, "ymag": 2, "znear": 0.5, "zfar": 9}}],
	"bufferViews": [{"buffer": 0, "byteLength": 36}, {"buffer": 0, "byteOffset": 36, "byteLength": 48},
		{"buffer": 0, "byteOffset": 84, "byteLength": 8}, {"buffer": 0, "byteOffset": 92, "byteLength": 12}],
	"accessors": [
		{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3", "min": [0, 0, 0], "max": [1, 1, 0]},
		{"bufferView": 1, "componentType": 5126, "count": 3, "type": "VEC4"},
		{"bufferView": 2, "componentType": 5126, "count": 2, "type": "SCALAR", "min": [0], "max": [1]},
		{"bufferView": 3, "componentType": 5121, "count": 3, "type": "VEC4"},
		{"bufferView": 0, "componentType": 5126, "count": 2, "type": "VEC3"}],
	"meshes": [
		{"primitives": [{"attributes": {"POSITION": 0}}]},
		{"name": "Skinned", "primitives": [{"attributes": {"POSITION": 0, "WEIGHTS_0": 1, "JOINTS_0": 3}}]},
		{"name": "Face", "weights": [0.5], "extras": {"targetNames": ["smile"]}, "primitives": [{"attributes": {"POSITION": 0}, "targets": [{"POSITION": 0}]}]},
		{"primitives": [{"attributes": {"POSITION": 0}, "targets": [{"POSITION": 0}]}]}],
}

func light(index: int) -> Dictionary:
	return {"KHR_lights_punctual": {"light": index}}

func moves(title: String, nodes: Array, path := "translation") -> Dictionary:
	return {"name": title, "samplers": [{"input": 2, "output": 2 if path == "weights" else 4}],
		"channels": nodes.map(func(node): return {"sampler": 0, "target": {"node": node, "path": path}})}

func files() -> Array:
	return [
		{"scenes": [{"name": "Room", "nodes": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13]}], "nodes": [
			{"name": "Cube.001", "mesh": 0}, {"name": "Cube.001", "mesh": 0}, {"name": "a:b/c@d%e\"f"}, {"mesh": 0}, {}, {"camera": 0},
			{"camera": 1}, {"extensions": light(0)}, {"name": "Spot", "extensions": light(1)}, {"name": "Sun", "extensions": light(2)},
			{"name": "Room", "children": [11], "extras": {"health": 3}}, {"name": "Cube.001"}, {"name": "Skeleton3D"}, {"name": "AnimationPlayer"}]},
		{"scenes": [{"name": "Scene", "nodes": [0, 1, 2]}], "nodes": [{"name": "Head", "mesh": 2}, {"name": "Other", "mesh": 3}, {"name": "Mover"}],
			"animations": [moves("Smile", [0, 1], "weights"), moves("walk-loop", [2]), moves("", [2], "scale"), moves("a.b|c:d,[e", [2]), moves("Mover", [2])]},
		{"scenes": [{"nodes": [0]}], "skins": [{"joints": [2, 3, 5]}], "animations": [moves("Wave", [2, 4, 6, 0, 7])], "nodes": [
			{"name": "Armature", "children": [1, 2]}, {"name": "Body", "mesh": 1, "skin": 0, "translation": [5, 0, 0]},
			{"name": "mixamorig:Hips.L", "children": [3, 7], "translation": [0, 1, 0]}, {"name": "Body", "children": [4, 6, 8]},
			{"name": "Gap", "children": [5]}, {"children": [9]}, {"name": "Sword", "mesh": 0, "translation": [1, 2, 3], "children": [10]},
			{"name": "Socket", "translation": [0, 0, 1]}, {"name": "Shield", "mesh": 0}, {"name": "Eye", "camera": 0}, {"name": "Gem", "mesh": 0}]},
		{"scenes": [{"nodes": [0, 1, 2, 4]}], "skins": [{"joints": [1, 2]}, {"joints": [3]}], "nodes": [
			{"name": "Body", "mesh": 1, "skin": 0, "children": [5]}, {"name": "Left", "mesh": 0}, {"name": "Right", "children": [3]},
			{"name": "Tail"}, {"name": "Fur", "mesh": 1, "skin": 1}, {"name": "Badge", "mesh": 0}]},
		{"scenes": [{"nodes": [0]}], "skins": [{"joints": [1]}, {"joints": [2]}], "nodes": [
			{"name": "Pair", "children": [1, 2, 3, 4]}, {"name": "Root"}, {"name": "Root"},
			{"name": "One", "mesh": 1, "skin": 0}, {"name": "Two", "mesh": 1, "skin": 1}]},
	]

func show_node(node: Node, indent: String):
	var line := "%s%s %s" % [indent, node.get_class(), node.name]
	if node is Node3D and not node is BoneAttachment3D: line += " %s" % node.position
	if node.has_meta("extras"): line += " extras"
	if node is MeshInstance3D:
		line += " mesh=%s skeleton=%s" % [node.mesh.resource_name, node.skeleton if node.skin else ""]
		for i in node.mesh.get_blend_shape_count():
			line += " %s" % node.mesh.get_blend_shape_name(i)
		for i in node.skin.get_bind_count() if node.skin else 0:
			line += " bind:%s" % node.skin.get_bind_name(i)
	if node is Skeleton3D:
		for i in node.get_bone_count():
			line += " %s<%d" % [node.get_bone_name(i), node.get_bone_parent(i)]
	if node is BoneAttachment3D: line += " on " + node.bone_name
	if node is Camera3D: line += " %d %.2f %.2f %.2f %.2f" % [node.projection, node.fov, node.size, node.near, node.far]
	if node is Light3D: line += " %s %.2f" % [node.light_color.to_html(), node.light_energy]
	if node is OmniLight3D: line += " %.2f %.2f" % [node.omni_range, node.omni_attenuation]
	if node is SpotLight3D: line += " %.2f %.2f %.2f" % [node.spot_range, node.spot_angle, node.spot_angle_attenuation]
	print(line)
	if node is AnimationPlayer:
		for title in node.get_animation_list():
			var animation: Animation = node.get_animation(title)
			var tracks := []
			for i in animation.get_track_count():
				tracks.append("%s=%d" % [animation.track_get_path(i), animation.track_get_type(i)])
			tracks.sort()
			print("%s  %s %.2f %d %s" % [indent, title, animation.length, animation.loop_mode, " ".join(tracks)])
	for child in node.get_children():
		show_node(child, indent + "  ")

func show_file(title: String, bytes: PackedByteArray):
	var document := GLTFDocument.new()
	var state := GLTFState.new()
	state.filename = title
	# 16 binds skins by name, as the editor's importer does.
	document.append_from_buffer(bytes, "", state, 16)
	var scene := document.generate_scene(state, 30, false, false)
	show_node(scene, "")
	scene.free()

func _ready():
	var data := PackedFloat32Array([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0]).to_byte_array()
	var buffer := {"byteLength": data.size(), "uri": "data:application/octet-stream;base64," + Marshalls.raw_to_base64(data)}
	for file in files():
		var text := JSON.stringify(file.merged(COMMON).merged({"scene": 0, "buffers": [buffer]}))
		print(text)
		show_file("model", text.to_utf8_buffer())
	get_tree().quit()
