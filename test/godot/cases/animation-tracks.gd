extends Node

func _ready():
	numbers()
	values()
	editing()
	easing()
	get_tree().quit()

func numbers():
	var clip = Animation.new()
	clip.length = 2.0
	clip.add_track(Animation.TYPE_POSITION_3D)
	clip.add_track(Animation.TYPE_ROTATION_3D)
	clip.add_track(Animation.TYPE_BLEND_SHAPE)
	for key in [[0.2, 1.0], [0.7, 1.2], [1.6, -1.0], [2.5, 9.0]]:
		clip.position_track_insert_key(0, key[0], Vector3(key[1], key[0], 0))
		clip.rotation_track_insert_key(1, key[0], Quaternion.from_euler(Vector3(0.3, key[1], key[0] * 0.5)))
		clip.blend_shape_track_insert_key(2, key[0], key[1])
	clip.track_set_key_transition(2, 1, 2.5)
	for loop in range(3):
		clip.loop_mode = loop
		for mode in range(3):
			for track in range(3):
				clip.track_set_interpolation_type(track, mode)
			for time in [0.1, 0.4, 1.0, 1.9]:
				prints("sample", loop, mode, time, clip.position_track_interpolate(0, time), clip.rotation_track_interpolate(1, time), clip.blend_shape_track_interpolate(2, time))
	prints("keys", clip.duplicate().get("tracks/0/keys"), clip.get("tracks/1/type"))
	var curve = clip.add_track(Animation.TYPE_BEZIER)
	clip.bezier_track_insert_key(curve, 0.0, 1.0, Vector2(-0.2, 0), Vector2(0.5, 2))
	clip.bezier_track_insert_key(curve, 1.5, 3.0, Vector2(-0.3, 1), Vector2(0.2, 0))
	prints("bezier", clip.bezier_track_interpolate(curve, 0.4), clip.duplicate().bezier_track_interpolate(curve, 1.2), clip.bezier_track_interpolate(curve, 1.8))

func values():
	var pairs = [[0.5, 6.1], [false, true], ["Hi", "Hello there"], ["abcdef", "xy"], [Vector2i(0, 0), Vector2i(5, -9)], [Color(1, 0, 0), Color(0, 0, 1, 0)], [Rect2(0, 0, 1, 1), Rect2(4, 4, 2, 2)], [[0.5, 1.5], [2.5, 4.5]], [Transform3D(), Transform3D(Basis(Vector3.UP, 1.0), Vector3(1, 2, 3))]]
	for pair in pairs:
		var clip = Animation.new()
		clip.add_track(Animation.TYPE_VALUE)
		clip.track_insert_key(0, 0.0, pair[0])
		clip.track_insert_key(0, 1.0, pair[1])
		prints("value", clip.value_track_interpolate(0, 0.3), clip.value_track_interpolate(0, 0.6))
	var turn = Animation.new()
	turn.add_track(Animation.TYPE_VALUE)
	turn.track_insert_key(0, 0.0, 0.5)
	turn.track_insert_key(0, 1.0, 5.5)
	for mode in range(5):
		turn.track_set_interpolation_type(0, mode)
		prints("angle", turn.value_track_interpolate(0, 0.7), turn.value_track_interpolate(0, 0.7, true))

func editing():
	var clip = Animation.new()
	clip.add_track(Animation.TYPE_VALUE)
	clip.add_track(Animation.TYPE_POSITION_3D)
	clip.track_set_path(1, "Arm")
	for time in [0.0, 0.25, 0.5, 1.0]:
		clip.track_insert_key(0, time, 1.5, 2.0)
		clip.position_track_insert_key(1, time, Vector3(minf(time, 0.5), 0, 0))
	prints("again", clip.track_insert_key(0, 0.5, 2.5, 3.0), clip.track_get_key_value(0, 2), clip.track_get_key_transition(0, 2))
	prints("find", clip.track_find_key(0, 0.3), clip.track_find_key(0, 0.3, 1), clip.track_find_key(0, 0.3, 0, false, true), clip.track_find_key(0, -1.0))
	clip.track_move_to(0, 2)
	clip.optimize()
	prints("moved", clip.find_track("Arm", Animation.TYPE_POSITION_3D), clip.track_get_key_count(0))
	clip.add_marker("b", 0.8)
	clip.add_marker("a", 0.2)
	prints("markers", clip.get_next_marker(0.2), clip.get_prev_marker(0.2), clip.get_prev_marker(0.9), clip.duplicate().get_marker_time("b"))

func easing():
	for trans in range(12):
		for kind in range(4):
			var row = []
			for time in [0.0, 0.3, 0.9, 1.3, 1.9, 2.0]:
				row.append(Tween.interpolate_value(1.0, 10.0, time, 2.0, trans, kind))
			prints("ease", trans, kind, row)
