extends Node3D

func say(text):
	prints("call", text)

func clip_of(length, from, to, loop):
	var clip = Animation.new()
	clip.length = length
	clip.loop_mode = loop
	clip.add_track(Animation.TYPE_VALUE)
	clip.track_set_path(0, ".:position:x")
	clip.track_insert_key(0, 0.0, from)
	clip.track_insert_key(0, length, to)
	clip.add_track(Animation.TYPE_METHOD)
	clip.track_set_path(1, ".")
	clip.add_track(Animation.TYPE_VALUE)
	clip.track_set_path(2, ".:position:y")
	clip.value_track_set_update_mode(2, Animation.UPDATE_DISCRETE)
	for time in [0.0, 0.5, length]:
		clip.track_insert_key(1, time, {"method": "say", "args": [from + time]})
		clip.track_insert_key(2, time, from + time)
	return clip

func player_of(clips):
	var library = AnimationLibrary.new()
	for entry in clips:
		library.add_animation(entry[0], entry[1])
	var player = AnimationPlayer.new()
	player.callback_mode_process = 2
	player.callback_mode_method = 1
	player.add_animation_library("", library)
	add_child(player)
	player.animation_started.connect(func(name): prints("started", name))
	player.animation_finished.connect(func(name): prints("finished", name))
	player.animation_changed.connect(func(old, name): prints("changed", old, name))
	player.current_animation_changed.connect(func(name): prints("current", name))
	return player

func run(player, steps):
	for i in range(steps):
		player.advance(0.375)
		prints("at", position, player.is_playing(), player.current_animation, player.assigned_animation, player.current_animation_position)

func _ready():
	playback()
	bones()
	await automatic()
	get_tree().quit()

func playback():
	var player = player_of([["a", clip_of(1.0, 10.0, 20.0, 0)], ["b", clip_of(1.0, 30.0, 40.0, 1)], ["c", clip_of(1.0, 50.0, 60.0, 2)]])
	player.play("a")
	run(player, 4)
	prints("backwards")
	player.play_backwards("a")
	run(player, 3)
	prints("queue")
	player.play("a", -1, 2.0)
	player.queue("b")
	run(player, 6)
	prints("fade")
	player.play("c", 1.0)
	run(player, 7)
	prints("seek")
	player.seek(0.625, true)
	player.pause()
	prints(position, player.is_playing(), player.current_animation_position)
	player.play()
	run(player, 1)
	player.stop()
	prints("stopped", position, player.assigned_animation)
	prints("section")
	player.play_section("b", 0.25, 0.75)
	run(player, 3)
	player.reset_section()
	player.speed_scale = -1.0
	run(player, 3)
	player.speed_scale = 1.0
	prints("next")
	player.animation_set_next("a", "c")
	player.set_blend_time("a", "c", 0.5)
	player.playback_default_blend_time = 0.75
	player.play("a")
	run(player, 6)
	prints("saved", player.get("blend_times").size(), player.get("next/a"), player.get_animation_list().size())
	player.stop(true)
	prints("capture")
	var grab = Animation.new()
	grab.add_track(Animation.TYPE_VALUE)
	grab.track_set_path(0, ".:position:z")
	grab.value_track_set_update_mode(0, Animation.UPDATE_CAPTURE)
	grab.track_insert_key(0, 0.875, 8.0)
	player.get_animation_library("").add_animation("grab", grab)
	position = Vector3(0, 0, 2)
	player.play("grab")
	run(player, 3)

func bone_clip(turn, with_position):
	var clip = Animation.new()
	clip.loop_mode = 1
	clip.add_track(Animation.TYPE_ROTATION_3D)
	clip.track_set_path(0, "Rig:arm")
	clip.rotation_track_insert_key(0, 0.0, Quaternion.from_euler(Vector3(0.1, 0, 0)))
	clip.rotation_track_insert_key(0, 1.0, Quaternion.from_euler(turn))
	if with_position:
		clip.add_track(Animation.TYPE_POSITION_3D)
		clip.track_set_path(1, "Rig:arm")
		clip.position_track_insert_key(1, 0.0, Vector3(0, 1, 0))
		clip.position_track_insert_key(1, 1.0, Vector3(2, 1, 4))
		clip.add_track(Animation.TYPE_SCALE_3D)
		clip.track_set_path(2, "Rig")
		clip.scale_track_insert_key(2, 0.0, Vector3(2, 2, 2))
	return clip

func bones():
	var rig = Skeleton3D.new()
	rig.name = "Rig"
	add_child(rig)
	rig.add_bone("hand")
	rig.add_bone("arm")
	rig.set_bone_parent(0, 1)
	rig.set_bone_rest(0, Transform3D(Basis(), Vector3(1, 0, 0)))
	rig.set_bone_rest(1, Transform3D(Basis(Vector3.BACK, 0.5), Vector3(0, 3, 0)))
	rig.reset_bone_poses()
	rig.motion_scale = 2.0
	prints("rest", rig.get_bone_global_rest(0), rig.duplicate().get_bone_global_pose(0))
	var player = player_of([["walk", bone_clip(Vector3(0, 1, 0), true)], ["wave", bone_clip(Vector3(1, 0, 1), false)]])
	player.play("walk")
	for i in range(5):
		if i == 1:
			player.play("wave", 1.0)
		player.advance(0.375)
		prints("bone", rig.get_bone_global_pose(0), rig.scale)
	player.stop()
	player.root_motion_track = "Rig:arm"
	for local in [false, true]:
		player.root_motion_local = local
		player.play("walk")
		for i in range(3):
			player.advance(0.375)
			prints("motion", player.get_root_motion_position(), player.get_root_motion_rotation(), player.get_root_motion_scale(), player.get_root_motion_position_accumulator(), rig.get_bone_pose_position(1))
	player.stop()

func automatic():
	await get_tree().process_frame
	var player = player_of([["a", clip_of(0.04, 1.0, 5.0, 0)]])
	player.callback_mode_process = 1
	player.callback_mode_method = 0
	player.play("a")
	for i in range(5):
		await get_tree().process_frame
		prints("frame", position.x)
	var rig = get_node("Rig")
	var attachment = BoneAttachment3D.new()
	rig.add_child(attachment)
	attachment.bone_name = "hand"
	rig.set_bone_pose(1, Transform3D(Basis(), Vector3(0, 7, 0)))
	await get_tree().process_frame
	prints("attached", attachment.bone_idx, attachment.position)
	rig.set_bone_enabled(1, false)
	await get_tree().process_frame
	prints("disabled", attachment.position)
