extends Node3D

# Small physics scenes as data, which test/nodes/physics/scene-player.ts reads and plays too: keep SCENES valid JSON.
# A node is [class, name, shape, properties]. Each tick runs "do" ([tick, node, method, arguments...]), moves the "drift"
# nodes, and walks the character "C" at the x and z speeds in "walk". "watch" is printed every "every" ticks.
const SCENES = [
	{"name": "slope up", "ticks": 90, "every": 10, "walk": [3, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling", "C.get_floor_normal", "C.get_real_velocity"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.2, 0]}]]},
	{"name": "slope up at constant speed", "ticks": 90, "every": 10, "walk": [3, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.2, 0], "floor_constant_speed": true}]]},
	{"name": "slope down with snapping", "ticks": 90, "every": 10, "walk": [-4, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [6, 2.7, 0]}]]},
	{"name": "slope down at constant speed", "ticks": 90, "every": 10, "walk": [-4, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [6, 2.7, 0], "floor_constant_speed": true}]]},
	{"name": "slope down without snapping", "ticks": 90, "every": 10, "walk": [-4, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [6, 2.7, 0], "floor_snap_length": 0}]]},
	{"name": "slope standing", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [5, 2.3, 0]}]]},
	{"name": "slope sliding", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 25]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [5, 2.3, 0], "floor_stop_on_slope": false}]]},
	{"name": "slope too steep", "ticks": 90, "every": 10, "walk": [3, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling", "C.get_wall_normal"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 60]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [1, 1.2, 0]}]]},
	{"name": "slope too steep without blocking", "ticks": 90, "every": 10, "walk": [3, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 60]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [1, 1.2, 0], "floor_block_on_wall": false}]]},
	{"name": "slope too steep to stand on", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [4, 0, 0], "rotation_degrees": [0, 0, 60]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [4.5, 4, 0]}]]},
	{"name": "walk into a corner", "ticks": 90, "every": 10, "walk": [4, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "W1", ["BoxShape3D", {"size": [1, 4, 20]}], {"position": [3.03, 2, 0]}],
		["StaticBody3D", "W2", ["BoxShape3D", {"size": [20, 4, 1]}], {"position": [0, 2, 2.01]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.1, 0]}]]},
	{"name": "walk along a slanted wall", "ticks": 90, "every": 10, "walk": [4, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "W1", ["BoxShape3D", {"size": [1, 4, 20]}], {"position": [3, 2, 0], "rotation_degrees": [0, 35, 0]}],
		["CharacterBody3D", "C", ["BoxShape3D", {"size": [1, 2, 1]}], {"position": [0, 1.1, 0]}]]},
	{"name": "walk off a ledge", "ticks": 90, "every": 10, "walk": [3, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Ledge", ["BoxShape3D", {"size": [4, 1, 4]}], {"position": [0, 0.5, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 2.05, 0]}]]},
	{"name": "walk over a low step", "ticks": 90, "every": 10, "walk": [3, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Step", ["BoxShape3D", {"size": [2, 0.1, 4]}], {"position": [2, 0.05, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.05, 0]}]]},
	{"name": "walk on triangles", "ticks": 90, "every": 10, "walk": [3, 0.5], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["ConcavePolygonShape3D", {"data": [[-9, 0, -9], [9, 0, -9], [9, 0, 9], [-9, 0, -9], [9, 0, 9], [-9, 0, 9]]}], {"position": [0, 0, 0]}],
		["CharacterBody3D", "C", ["CylinderShape3D", {}], {"position": [-2, 1.1, 0]}]]},
	{"name": "walk on a separation ray", "ticks": 90, "every": 10, "walk": [3, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Step", ["BoxShape3D", {"size": [2, 0.3, 4]}], {"position": [2, 0.15, 0]}],
		["CharacterBody3D", "C", ["SeparationRayShape3D", {}], {"position": [0, 1.05, 0], "rotation_degrees": [90, 0, 0]}]]},
	{"name": "walk up a ramp of triangles", "ticks": 90, "every": 10, "walk": [3.1, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Floor", ["ConcavePolygonShape3D", {"data": [[-9, 0, -9], [1, 0, -9], [1, 0, 9], [-9, 0, -9], [1, 0, 9], [-9, 0, 9], [1, 0, -9], [3, 1, -9], [3, 1, 9], [1, 0, -9], [3, 1, 9], [1, 0, 9], [3, 1, -9], [9, 1, -9], [9, 1, 9], [3, 1, -9], [9, 1, 9], [3, 1, 9]]}], {"position": [0, 0, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.1, 0]}]]},
	{"name": "walk across tiles", "ticks": 90, "every": 10, "walk": [3.1, 0.3], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "T0", ["BoxShape3D", {"size": [1.5, 1, 4]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "T1", ["BoxShape3D", {"size": [1.5, 1, 4]}], {"position": [1.5, -0.5, 0]}],
		["StaticBody3D", "T2", ["BoxShape3D", {"size": [1.5, 1, 4]}], {"position": [3, -0.5, 0]}],
		["StaticBody3D", "T3", ["BoxShape3D", {"size": [1.5, 1, 4]}], {"position": [4.5, -0.5, 0]}],
		["CharacterBody3D", "C", ["BoxShape3D", {}], {"position": [0, 0.6, 0]}]]},
	{"name": "walk into a crate", "ticks": 90, "every": 10, "walk": [2.1, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling", "B.position"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [2, 0.5, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.05, 0]}]]},
	{"name": "slope trough", "ticks": 90, "every": 10, "walk": [0, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [1.5, 2, 0], "rotation_degrees": [0, 0, 60]}],
		["StaticBody3D", "Other", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [-1.5, 2, 0], "rotation_degrees": [0, 0, -60]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 3, 0]}]]},
	{"name": "platform turning", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling", "B.position"], "nodes": [
		["StaticBody3D", "P", ["BoxShape3D", {"size": [20, 1, 20]}], {"position": [0, -0.5, 0], "constant_angular_velocity": [0, 1, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0.5, 3]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [2, 1.02, 0]}]]},
	{"name": "jump at a slanted ceiling", "ticks": 60, "every": 5, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"],
		"do": [[20, "C", "set_velocity", [0, 6, 0]]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Roof", ["BoxShape3D", {"size": [20, 1, 20]}], {"position": [0, 3, 0], "rotation_degrees": [0, 0, 20]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.01, 0]}]]},
	{"name": "jump at a ceiling", "ticks": 60, "every": 5, "walk": [1, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"],
		"do": [[20, "C", "set_velocity", [0, 6, 0]]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Roof", ["BoxShape3D", {"size": [20, 1, 20]}], {"position": [0, 3, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.01, 0]}]]},
	{"name": "jump along a wall", "ticks": 90, "every": 10, "walk": [2, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"],
		"do": [[30, "C", "set_velocity", [0, 4, 0]]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "W1", ["BoxShape3D", {"size": [1, 8, 20]}], {"position": [1.2, 4, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.01, 0]}]]},
	{"name": "float along a wall", "ticks": 90, "every": 10, "walk": [3, 1], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "nodes": [
		["StaticBody3D", "W1", ["BoxShape3D", {"size": [1, 40, 20]}], {"position": [2.02, 0, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 0, 0], "motion_mode": 1}]]},
	{"name": "platform sideways", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling", "P.position", "C.get_platform_velocity"], "drift": {"P": [2, 0, 0]}, "nodes": [
		["AnimatableBody3D", "P", ["BoxShape3D", {"size": [4, 1, 4]}], {"position": [0, -0.5, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.02, 0]}]]},
	{"name": "platform rising", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "drift": {"P": [0, 1, 0]}, "nodes": [
		["AnimatableBody3D", "P", ["BoxShape3D", {"size": [4, 1, 4]}], {"position": [0, -0.5, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.1, 0]}]]},
	{"name": "platform sinking", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "drift": {"P": [0, -1, 0]}, "nodes": [
		["AnimatableBody3D", "P", ["BoxShape3D", {"size": [4, 1, 4]}], {"position": [0, -0.5, 0], "sync_to_physics": false}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.02, 0]}]]},
	{"name": "platform left with a jump", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling"], "drift": {"P": [1, 0.5, 0]},
		"do": [[29, "C", "set_velocity", [0, 3, 0]]], "nodes": [
		["AnimatableBody3D", "P", ["BoxShape3D", {"size": [9, 1, 9]}], {"position": [0, -0.5, 0]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.02, 0]}]]},
	{"name": "platform as a belt", "ticks": 90, "every": 10, "walk": [0, 0], "watch": ["C.position", "C.velocity", "C.is_on_floor", "C.is_on_wall", "C.is_on_ceiling", "B.position", "B.linear_velocity"], "nodes": [
		["StaticBody3D", "P", ["BoxShape3D", {"size": [20, 1, 20]}], {"position": [0, -0.5, 0], "constant_linear_velocity": [1, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0.5, 3]}],
		["CharacterBody3D", "C", ["CapsuleShape3D", {}], {"position": [0, 1.02, 0]}]]},
	{"name": "move_and_collide", "ticks": 8, "every": 1, "watch": ["C.position"],
		"do": [[1, "C", "move_and_collide", [0, -3, 0], true], [2, "C", "move_and_collide", [0, -1, 0]], [3, "C", "move_and_collide", [0, 0, -6], true], [3, "C", "set_collision_mask_value", 2, true], [3, "C", "move_and_collide", [0, 0, -6], true], [4, "C", "move_and_collide", [5, 0, 1]], [5, "C", "move_and_collide", [1, 0, 1]], [6, "C", "add_collision_exception_with", "@Wall"], [6, "C", "move_and_collide", [3, 0, 0]], [7, "C", "set_position", [0, 0.3, 0]], [7, "C", "move_and_collide", [0, 0, 0], false, 0.001, true]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Wall", ["BoxShape3D", {"size": [1, 4, 4]}], {"position": [3, 2, 0]}],
		["StaticBody3D", "Ghost", ["BoxShape3D", {}], {"position": [0, 1, -3], "collision_layer": 2}],
		["CharacterBody3D", "C", ["SphereShape3D", {}], {"position": [0, 2, 0]}]]},
	{"name": "layers", "ticks": 60, "every": 20, "watch": ["A.position", "B.position", "C.position"],
		"do": [[0, "C", "add_collision_exception_with", "@Floor"]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0], "collision_layer": 2147483648, "collision_mask": 4}],
		["RigidBody3D", "A", ["SphereShape3D", {}], {"position": [0, 1, 0], "collision_mask": 2147483648}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [3, 1, 0], "collision_layer": 4}],
		["RigidBody3D", "C", ["SphereShape3D", {}], {"position": [6, 1, 0], "collision_mask": 2147483648}]]},
	{"name": "layers one way", "ticks": 60, "every": 20, "watch": ["A.linear_velocity", "B.position", "B.linear_velocity"], "nodes": [
		["RigidBody3D", "A", ["SphereShape3D", {}], {"position": [0, 0, 0], "gravity_scale": 0, "linear_velocity": [3, 0, 0], "collision_mask": 0}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [2, 0, 0], "gravity_scale": 0}]]},
	{"name": "areas see", "ticks": 12, "every": 1, "watch": ["Asleep.sleeping"],
		"do": [[2, "Frozen", "set_position", [0, 0, 0]], [4, "Other", "set_position", [1.5, 0, 0]], [6, "Still", "set_collision_layer", 2], [8, "Frozen", "free"], [10, "Z", "set_monitoring", false]], "nodes": [
		["Area3D", "Z", ["BoxShape3D", {"size": [9, 2, 2]}], {"position": [0, 0, 0]}],
		["StaticBody3D", "Still", ["BoxShape3D", {}], {"position": [-3, 0, 0]}],
		["RigidBody3D", "Frozen", ["BoxShape3D", {}], {"position": [0, 5, 0], "freeze": true}],
		["RigidBody3D", "Asleep", ["BoxShape3D", {}], {"position": [3, 5, 0], "sleeping": true}],
		["Area3D", "Other", ["BoxShape3D", {}], {"position": [1.5, 5, 0], "monitoring": false}]]},
	{"name": "areas passed through", "ticks": 70, "every": 70, "drift": {"C": [7, 0, 0]}, "watch": ["B.position", "B.linear_velocity"], "nodes": [
		["Area3D", "Z", ["BoxShape3D", {}], {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [0, 2, 0]}],
		["CharacterBody3D", "C", ["SphereShape3D", {}], {"position": [-2, 0, 0], "collision_layer": 3, "collision_mask": 0}]]},
	{"name": "areas override gravity", "ticks": 40, "every": 10, "watch": ["B.position", "B.linear_velocity", "B.get_gravity"], "nodes": [
		["Area3D", "Z", ["BoxShape3D", {"size": [20, 20, 20]}], {"position": [0, 0, 0], "gravity_space_override": 3, "gravity_direction": [1, 0, 0], "gravity": 4, "linear_damp_space_override": 1, "linear_damp": 1}],
		["Area3D", "Y", ["BoxShape3D", {"size": [20, 20, 20]}], {"position": [0, 0, 0], "monitoring": false, "monitorable": false, "collision_layer": 0, "priority": 2, "gravity_space_override": 1, "gravity_point": true, "gravity_point_center": [0, 0, 5], "gravity_point_unit_distance": 2}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [0, 0, 0]}]]},
	{"name": "areas pull to a point", "ticks": 30, "every": 10, "watch": ["B.position", "B.linear_velocity", "B.get_gravity"], "nodes": [
		["Area3D", "Y", ["BoxShape3D", {"size": [20, 20, 20]}], {"position": [0, 0, 0], "gravity_space_override": 1, "gravity_point": true, "gravity_point_center": [0, 0, 5], "gravity_point_unit_distance": 2}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [0, 0, 0]}]]},
	{"name": "areas see a sleeper", "ticks": 12, "every": 2, "watch": ["B.sleeping", "B.position"],
		"do": [[2, "B", "set_sleeping", true], [4, "Z", "set_position", [0, 0, 0]], [8, "B", "set_position", [0, 4, 0]]], "nodes": [
		["Area3D", "Z", ["BoxShape3D", {}], {"position": [0, 9, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0, 0]}]]},
	{"name": "rigid sleeper loses its floor", "ticks": 60, "every": 10, "watch": ["B.sleeping", "B.position", "A.sleeping"],
		"do": [[45, "Floor", "free"], [45, "Shelf", "set_position", [5, 0, 0]]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Shelf", ["BoxShape3D", {}], {"position": [0, 3, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0.5, 0]}],
		["RigidBody3D", "A", ["BoxShape3D", {}], {"position": [0, 4, 0]}]]},
	{"name": "rigid thrown from a frozen state", "ticks": 6, "every": 1, "watch": ["A.linear_velocity", "A.sleeping", "B.position", "B.linear_velocity"],
		"do": [[1, "B", "set_position", [3, 0.1, 0]], [2, "B", "set_position", [3, 0.2, 0]], [3, "B", "set_freeze_enabled", false], [2, "A", "set_linear_velocity", [0, 0, 2]], [3, "A", "set_freeze_enabled", false]], "nodes": [
		["RigidBody3D", "A", ["SphereShape3D", {}], {"position": [0, 0, 0], "freeze": true}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [3, 0, 0], "freeze": true, "freeze_mode": 1}]]},
	{"name": "rigid pushed by a platform", "ticks": 40, "every": 10, "drift": {"P": [2, 0, 0]}, "watch": ["B.position", "B.linear_velocity"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["AnimatableBody3D", "P", ["BoxShape3D", {}], {"position": [-1.5, 0.5, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0.5, 0]}]]},
	{"name": "rigid fall and sleep", "ticks": 100, "every": 10, "watch": ["B.position", "B.linear_velocity", "B.sleeping", "B.get_contact_count"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 1.5, 0], "contact_monitor": true, "max_contacts_reported": 8}]]},
	{"name": "rigid bounce", "ticks": 100, "every": 10, "watch": ["B.position", "B.linear_velocity"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [0, 2, 0], "physics_material_override": ["PhysicsMaterial", {"bounce": 0.7}]}]]},
	{"name": "rigid friction", "ticks": 60, "every": 15, "watch": ["B.position", "B.linear_velocity"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0.5, 0], "linear_velocity": [5, 0, 0], "physics_material_override": ["PhysicsMaterial", {"friction": 0.3}]}]]},
	{"name": "rigid roll", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "Ramp", ["BoxShape3D", {"size": [8, 1, 8]}], {"position": [0, 0, 0], "rotation_degrees": [0, 0, -20]}],
		["RigidBody3D", "B", ["SphereShape3D", {}], {"position": [0, 1.1, 0]}]]},
	{"name": "rigid forces", "ticks": 8, "every": 1, "watch": ["B.position", "B.linear_velocity", "B.angular_velocity"],
		"do": [[1, "B", "apply_impulse", [1, 0, 0], [0, 1, 0]], [2, "B", "apply_force", [0, 0, 60], [1, 0, 0]], [3, "B", "apply_torque_impulse", [1, 0, 0]], [4, "B", "add_constant_force", [30, 0, 0], [0, 0, 1]], [5, "B", "set_axis_velocity", [0, 3, 0]], [6, "B", "set_freeze_enabled", true], [7, "B", "set_freeze_enabled", false]], "nodes": [
		["RigidBody3D", "B", ["BoxShape3D", {"size": [1, 2, 3]}], {"position": [0, 0, 0], "mass": 2, "gravity_scale": 0.5, "linear_damp": 1, "angular_damp_mode": 1, "angular_damp": 2}]]},
	{"name": "rigid locks and centre of mass", "ticks": 30, "every": 10, "watch": ["B.position", "B.angular_velocity"],
		"do": [[1, "B", "apply_impulse", [0, 1, 1], [0, 1, 0]]], "nodes": [
		["RigidBody3D", "B", ["BoxShape3D", {}], {"position": [0, 0, 0], "axis_lock_linear_y": true, "axis_lock_angular_x": true, "center_of_mass_mode": 1, "center_of_mass": [0.5, 0, 0], "inertia": [1, 2, 3]}]]},
	{"name": "rigid continuous", "ticks": 6, "every": 2, "watch": ["A.position", "B.position"], "nodes": [
		["StaticBody3D", "Wall", ["BoxShape3D", {"size": [0.1, 9, 9]}], {"position": [5, 0, 0]}],
		["RigidBody3D", "B", ["SphereShape3D", {"radius": 0.1}], {"position": [0, 0, 0], "continuous_cd": true, "linear_velocity": [200, 0, 0]}],
		["RigidBody3D", "A", ["SphereShape3D", {"radius": 0.1}], {"position": [0, 0, 2], "linear_velocity": [200, 0, 0]}]]},
	{"name": "shapes", "ticks": 60, "every": 60, "watch": ["A.position", "B.position", "R.get_collision_point", "R.get_collision_normal", "Q.get_collision_point"], "nodes": [
		["StaticBody3D", "Plane", ["WorldBoundaryShape3D", {}], {"position": [0, -1, 0]}],
		["StaticBody3D", "Map", ["HeightMapShape3D", {"map_width": 3, "map_depth": 2, "map_data": [0, 1, 0, 0, 0, 2]}], {"position": [9, 0, 0]}],
		["StaticBody3D", "Scaled", ["SphereShape3D", {}], {"position": [-9, 0, 0], "scale": [2, 2, 2]}],
		["RigidBody3D", "A", ["CylinderShape3D", {}], {"position": [0, 0.5, 0]}],
		["RigidBody3D", "B", ["ConvexPolygonShape3D", {"points": [[1, 0, 0], [-1, 0, 1], [-1, 0, -1], [0, 1, 0]]}], {"position": [4, 0, 0]}],
		["RayCast3D", "R", null, {"position": [9.3, 5, -0.1], "target_position": [0, -9, 0]}],
		["RayCast3D", "Q", null, {"position": [-9.5, 5, 0], "target_position": [0, -9, 0]}]]},
	{"name": "casts", "ticks": 3, "every": 1, "watch": ["In.is_colliding", "In.get_collision_normal", "Out.is_colliding", "Back.is_colliding", "S.get_collision_count", "S.get_closest_collision_safe_fraction", "S.get_closest_collision_unsafe_fraction", "Arm.get_hit_length", "Fat.get_hit_length"],
		"do": [[2, "S", "get_collision_point", 0], [2, "S", "get_collision_normal", 0]], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Sheet", ["ConcavePolygonShape3D", {"data": [[-9, 0, -9], [9, 0, -9], [9, 0, 9], [-9, 0, -9], [9, 0, 9], [-9, 0, 9]]}], {"position": [20, 3, 0]}],
		["RayCast3D", "In", null, {"position": [0, -0.2, 0], "hit_from_inside": true}],
		["RayCast3D", "Out", null, {"position": [0, -0.2, 0]}],
		["RayCast3D", "Back", null, {"position": [20, 2.5, 1], "target_position": [0, 1, 0]}],
		["ShapeCast3D", "S", null, {"position": [1, 3, 0], "shape": ["SphereShape3D", {}], "target_position": [0, -4, 0]}],
		["SpringArm3D", "Arm", null, {"position": [0, 2, 0], "rotation_degrees": [45, 0, 0], "spring_length": 5, "margin": 0.1}],
		["SpringArm3D", "Fat", null, {"position": [0, 2, 0], "rotation_degrees": [45, 0, 0], "spring_length": 5, "margin": 0.1, "shape": ["SphereShape3D", {}]}]]},
	{"name": "casts that start inside", "ticks": 2, "every": 2, "watch": ["Down.get_collision_count", "Down.get_closest_collision_safe_fraction", "Up.get_collision_count", "Up.get_closest_collision_safe_fraction", "Along.get_collision_count", "Along.get_closest_collision_safe_fraction", "Still.get_collision_count", "Still.get_closest_collision_safe_fraction", "Wide.get_collision_count", "Wide.get_closest_collision_safe_fraction", "Free.get_collision_count", "Free.get_closest_collision_safe_fraction"], "nodes": [
		["StaticBody3D", "Floor", ["BoxShape3D", {"size": [40, 1, 40]}], {"position": [0, -0.5, 0]}],
		["StaticBody3D", "Block", ["BoxShape3D", {}], {"position": [3, 0.5, 0]}],
		["ShapeCast3D", "Down", null, {"position": [0, 0.3, 0], "shape": ["SphereShape3D", {}]}],
		["ShapeCast3D", "Up", null, {"position": [0, 0.3, 0], "shape": ["SphereShape3D", {}], "target_position": [0, 2, 0]}],
		["ShapeCast3D", "Along", null, {"position": [0, 0.3, 0], "shape": ["SphereShape3D", {}], "target_position": [4, 0, 0]}],
		["ShapeCast3D", "Still", null, {"position": [0, 0.3, 0], "shape": ["SphereShape3D", {}], "target_position": [0, 0, 0]}],
		["ShapeCast3D", "Wide", null, {"position": [0, 3, 0], "shape": ["SphereShape3D", {}], "margin": 0.2, "target_position": [0, -4, 0]}],
		["ShapeCast3D", "Free", null, {"position": [0, 3, 0], "shape": ["SphereShape3D", {}]}]]},
	{"name": "joint pin", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["PinJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B"}]]},
	{"name": "joint hinge limit", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["HingeJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "angular_limit/enable": true, "angular_limit/lower": -0.2, "angular_limit/upper": 0.7}]]},
	{"name": "joint hinge motor", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0], "gravity_scale": 0}],
		["HingeJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "motor/enable": true, "motor/max_impulse": 0.05}]]},
	{"name": "joint hinge to the world", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["HingeJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../B", "node_b": "", "angular_limit/enable": true, "angular_limit/lower": -0.2, "angular_limit/upper": 0.7}]]},
	{"name": "joint slider", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["SliderJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "rotation_degrees": [0, 0, -30], "linear_limit/upper_distance": 0.5}]]},
	{"name": "joint cone", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["ConeTwistJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "swing_span": 0.5}]]},
	{"name": "joint 6dof limits", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["Generic6DOFJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "linear_limit_y/lower_distance": -0.3, "linear_limit_y/upper_distance": 0.1, "angular_limit_z/lower_angle": -0.2, "angular_limit_z/upper_angle": 0.6}]]},
	{"name": "joint 6dof motors", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["Generic6DOFJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "linear_limit_x/enabled": false, "linear_motor_x/enabled": true, "linear_motor_x/target_velocity": 1, "linear_motor_x/force_limit": 2, "angular_limit_x/enabled": false, "angular_motor_x/enabled": true, "angular_motor_x/target_velocity": 2}]]},
	{"name": "joint 6dof springs", "ticks": 60, "every": 15, "watch": ["B.position", "B.angular_velocity"], "nodes": [
		["StaticBody3D", "A", null, {"position": [0, 0, 0]}],
		["RigidBody3D", "B", ["BoxShape3D", {"size": [0.4, 0.4, 0.4]}], {"position": [1, 0, 0]}],
		["Generic6DOFJoint3D", "J", null, {"position": [0, 0, 0], "node_a": "../A", "node_b": "../B", "linear_limit_y/enabled": false, "linear_spring_y/enabled": true, "linear_spring_y/stiffness": 40, "linear_spring_y/damping": 2, "linear_spring_y/equilibrium_point": 0.5, "angular_limit_x/enabled": false, "angular_spring_x/enabled": true, "angular_spring_x/stiffness": 0.3, "angular_spring_x/damping": 0.02, "angular_spring_x/equilibrium_point": 0.5}]]}
]

var stage: Node3D
var tick := 0

func decode(value):
	if value is String and value.begins_with("@"):
		return stage.get_node(value.substr(1))
	if not value is Array:
		return value
	if value[0] is String:
		return make(value[0], value[1])
	if value[0] is Array:
		return PackedVector3Array(value.map(decode))
	return Vector3(value[0], value[1], value[2]) if value.size() == 3 else PackedFloat32Array(value)

func make(type: String, properties: Dictionary):
	var object = ClassDB.instantiate(type)
	for key in properties:
		object.set(key, decode(properties[key]))
	return object

func text(value) -> String:
	if value is KinematicCollision3D:
		return " ".join([value.get_collider().name, text(value.get_travel()), text(value.get_remainder()), text(value.get_normal()), text(value.get_position()), text(value.get_depth())])
	if value is Vector3:
		return "%.4f %.4f %.4f" % [value.x, value.y, value.z]
	return "%.4f" % value if value is float else str(value)

func heard(other, node, event):
	if tick >= 0:
		print("%d %s %s %s" % [tick, node.name, event, other.name])

func play(scene):
	print("# ", scene.name)
	tick = 0
	stage = Node3D.new()
	add_child(stage)
	for row in scene.nodes:
		var node = make(row[0], row[3])
		node.name = row[1]
		if row[2]:
			var collision := CollisionShape3D.new()
			collision.shape = decode(row[2])
			node.add_child(collision)
		for event in ["body_entered", "body_exited", "area_entered", "area_exited"]:
			if node.has_signal(event):
				node.connect(event, heard.bind(node, event))
		stage.add_child(node)
	while tick < scene.ticks:
		for row in scene.get("do", []):
			if row[0] != tick:
				continue
			var target = stage.get_node(row[1])
			if row[2] == "free":
				target.free()
				continue
			var result = target.callv(row[2], row.slice(3).map(decode))
			if result != null:
				print("%d %s %s" % [tick, row[2], text(result)])
		for key in scene.get("drift", {}):
			stage.get_node(key).position += decode(scene.drift[key]) / 60
		if scene.has("walk"):
			var walker = stage.get_node("C")
			walker.velocity = Vector3(scene.walk[0], walker.velocity.y - 9.8 / 60, scene.walk[1])
			walker.move_and_slide()
		await get_tree().physics_frame
		tick += 1
		if tick % scene.every == 0:
			var values = []
			for path in scene.watch:
				var node = stage.get_node(path.get_slice(".", 0))
				var member = path.get_slice(".", 1)
				values.append(text(node.call(member) if node.has_method(member) else node.get(member)))
			print("%d: %s" % [tick, " | ".join(values)])
	tick = -1
	stage.free()

func _ready():
	for scene in SCENES:
		await get_tree().physics_frame
		await play(scene)
	get_tree().quit()
