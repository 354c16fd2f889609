extends Node3D

func show_vector(label: String, v: Vector3):
	print("%s %.3f %.3f %.3f" % [label, v.x + 0.00001, v.y + 0.00001, v.z + 0.00001])

func on_tracker(tracker_name, type, change):
	print(change, " ", tracker_name, " ", type)

func place(tracker, pose, at, confidence = 2):
	tracker.set_pose(pose, Transform3D(Basis(), at), Vector3(1, 2, 3), Vector3.ZERO, confidence)

func _ready():
	XRServer.tracker_added.connect(on_tracker.bind("added"))
	XRServer.tracker_updated.connect(on_tracker.bind("updated"))
	XRServer.tracker_removed.connect(on_tracker.bind("removed"))
	var plain := XRPositionalTracker.new()
	var pad := XRControllerTracker.new()
	var palm := XRHandTracker.new()
	var blank := XRPose.new()
	print(plain.name, " ", plain.type, " ", pad.type, " ", palm.type, " ", plain.hand, " ", palm.hand)
	print(blank.has_tracking_data, " ", blank.tracking_confidence, " ", palm.get_hand_joint_radius(3))

	var first := XROrigin3D.new()
	var second := XROrigin3D.new()
	var camera := XRCamera3D.new()
	var node := XRController3D.new()
	node.tracker = &"pad"
	node.show_when_tracked = true
	node.tracking_changed.connect(func(on): print("tracking ", on))
	node.button_pressed.connect(func(n): print("pressed ", n))
	node.button_released.connect(func(n): print("released ", n))
	node.input_float_changed.connect(func(n, v): print("float ", n, " ", v))
	node.profile_changed.connect(func(n): print("profile ", n))
	first.add_child(camera)
	first.add_child(node)
	first.position = Vector3(1, 0, 0)
	second.position = Vector3(2, 0, 0)
	add_child(first)
	add_child(second)
	print("current ", first.current, " ", second.current, " visible ", node.visible)
	show_vector("origin", XRServer.world_origin.origin)
	second.current = true
	print("current ", first.current, " ", second.current)
	show_vector("origin", XRServer.world_origin.origin)
	second.current = false
	print("current ", first.current, " ", second.current)
	second.current = true
	remove_child(second)
	print("current ", first.current, " ", second.current)
	second.free()

	pad.name = &"pad"
	pad.pose_changed.connect(func(p): print("pose_changed ", p.name))
	pad.pose_lost_tracking.connect(func(p): print("pose_lost ", p.name))
	place(pad, &"default", Vector3(1, 1, 1))
	XRServer.add_tracker(pad)
	XRServer.add_tracker(pad)
	show_vector("bound", node.position)
	print("visible ", node.visible)
	pad.profile = "custom"
	pad.profile = "custom"
	pad.set_input(&"a", false)
	pad.set_input(&"b", 0.0)
	pad.set_input(&"c", 0.25)
	pad.set_input(&"d", Vector2(0.5, 1))
	pad.set_input(&"e", true)
	print(node.is_button_pressed(&"c"), " ", node.is_button_pressed(&"d"), " ", node.get_float(&"d"), " ", node.get_vector2(&"e"), " ", node.get_input(&"z"))
	place(pad, &"default", Vector3(2, 2, 2), 0)
	print("confidence none ", node.get_has_tracking_data(), " ", node.get_is_active())
	pad.invalidate_pose(&"default")
	pad.invalidate_pose(&"default")
	print("lost ", pad.has_pose(&"default"), " ", node.get_is_active(), " ", node.visible, " ", node.get_pose().tracking_confidence)
	place(pad, &"aim", Vector3(3, 3, 3))
	node.pose = &"aim"
	show_vector("aim", node.position)
	XRServer.world_scale = 2
	show_vector("scaled", node.position)
	show_vector("adjusted", node.get_pose().get_adjusted_transform().origin)
	show_vector("velocity", node.get_pose().linear_velocity)
	node.pose = &"missing"
	print("missing ", node.get_has_tracking_data(), " ", node.get_is_active())
	node.pose = &"aim"

	var twin := XRControllerTracker.new()
	twin.name = &"pad"
	XRServer.add_tracker(twin)
	print("twin ", node.get_is_active(), " ", node.get_has_tracking_data())
	place(twin, &"aim", Vector3(4, 4, 4))
	show_vector("twin", node.position)

	var head := XRPositionalTracker.new()
	head.name = &"head"
	head.type = XRServer.TRACKER_HEAD
	XRServer.add_tracker(head)
	place(head, &"default", Vector3(0, 1.5, 0))
	show_vector("camera", camera.global_position)
	print(XRServer.get_trackers(XRServer.TRACKER_HEAD).keys(), " ", XRServer.get_trackers(XRServer.TRACKER_ANY).size())
	XRServer.remove_tracker(twin)
	XRServer.remove_tracker(head)
	XRServer.world_scale = 0
	print("%.2f" % XRServer.world_scale)
	XRServer.world_scale = 5000
	print("%.2f" % XRServer.world_scale)
	XRServer.world_scale = 1
	get_tree().quit()
