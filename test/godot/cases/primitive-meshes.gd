extends Node

# Each line: class, settings, then the vertex, normal, tangent, UV and index arrays, in thousandths.
const CASES = [
	["BoxMesh", {}],
	["BoxMesh", {"size": [1, 2, 3], "subdivide_width": 1, "subdivide_depth": 2}],
	["BoxMesh", {"flip_faces": true, "subdivide_height": 1}],
	["PlaneMesh", {"size": [2, 3], "subdivide_width": 1, "center_offset": [1, 2, 3]}],
	["PlaneMesh", {"orientation": 0, "subdivide_depth": 1}],
	["QuadMesh", {}],
	["SphereMesh", {"radius": 1, "height": 3, "radial_segments": 5, "rings": 2}],
	["SphereMesh", {"is_hemisphere": true, "radial_segments": 4, "rings": 4}],
	["CylinderMesh", {"top_radius": 0.25, "bottom_radius": 1, "radial_segments": 5, "rings": 1}],
	["CylinderMesh", {"top_radius": 0, "cap_bottom": false, "radial_segments": 1, "rings": 0}],
	["CapsuleMesh", {"radius": 0.75, "height": 4, "radial_segments": 5, "rings": 1}],
	["CapsuleMesh", {"height": 0.5, "radial_segments": 4, "rings": 0}],
	["PrismMesh", {}],
	["PrismMesh", {"size": [1, 2, 3], "left_to_right": 0.25, "subdivide_width": 1, "subdivide_height": 1, "subdivide_depth": 1}],
	["TorusMesh", {"inner_radius": 2, "outer_radius": 0.5, "rings": 3, "ring_segments": 4}],
	["PointMesh", {}],
]

func flat(values) -> Array:
	var out := []
	if values == null:
		return out
	for v in values:
		if v is Vector3: out.append_array([v.x, v.y, v.z])
		elif v is Vector2: out.append_array([v.x, v.y])
		else: out.append(v)
	return out.map(func(x): return x if x is int else roundi(x * 1000))

func _ready():
	for entry in CASES:
		var mesh: PrimitiveMesh = ClassDB.instantiate(entry[0])
		for key in entry[1]:
			var v = entry[1][key]
			if v is Array:
				v = Vector3(v[0], v[1], v[2]) if v.size() == 3 else Vector2(v[0], v[1])
			mesh.set(key, v)
		var arrays := mesh.get_mesh_arrays()
		var line := [entry[0], entry[1]]
		for slot in [Mesh.ARRAY_VERTEX, Mesh.ARRAY_NORMAL, Mesh.ARRAY_TANGENT, Mesh.ARRAY_TEX_UV, Mesh.ARRAY_INDEX]:
			line.append(flat(arrays[slot]))
		print(JSON.stringify(line, "", false))
	get_tree().quit()
