extends Node3D

func _ready():
	await get_tree().process_frame
	var path = Path3D.new()
	path.curve = Curve3D.new()
	path.curve.add_point(Vector3(0, 0, 0), Vector3(0, 0, 0), Vector3(1, 0, 0))
	path.curve.add_point(Vector3(3, 1, 2), Vector3(0, -0.5, -1), Vector3(0, 0.5, 1))
	path.curve.add_point(Vector3(-1, 2, 4))
	path.curve.set_point_tilt(1, 0.7)
	add_child(path)
	var follow = PathFollow3D.new()
	path.add_child(follow)
	follow.h_offset = 0.5
	follow.v_offset = 0.25
	for front in [false, true]:
		follow.use_model_front = front
		for mode in range(5):
			follow.rotation_mode = mode
			follow.progress += 2.3
			prints("follow", mode, follow.progress, follow.progress_ratio, follow.transform)
	follow.progress_ratio = 2.0
	prints("wrapped", follow.progress_ratio)
	follow.loop = false
	follow.progress = -3.0
	prints("clamped", follow.progress)
	path.curve.set_point_position(0, Vector3(0, 5, 0))
	await get_tree().process_frame
	prints("edited", follow.position)
	var remote = RemoteTransform3D.new()
	path.position = Vector3(1, 1, 1)
	path.add_child(remote)
	for flags in [[true, true, true, true], [false, true, true, true], [true, false, true, false], [true, true, false, true], [false, true, false, false]]:
		var target = Node3D.new()
		target.rotation = Vector3(0, 0, 0.5)
		add_child(target)
		remote.remote_path = ""
		remote.use_global_coordinates = flags[0]
		remote.update_position = flags[1]
		remote.update_rotation = flags[2]
		remote.update_scale = flags[3]
		remote.remote_path = remote.get_path_to(target)
		remote.transform = Transform3D(Basis(Vector3.UP, 1.0).scaled(Vector3(2, 2, 2)), remote.position + Vector3(1, 0, 0))
		await get_tree().process_frame
		await get_tree().process_frame
		prints("remote", target.transform)
	get_tree().quit()
