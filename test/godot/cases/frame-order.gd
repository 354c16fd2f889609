extends Node

class Worker extends Node3D:
	var loud := false
	func _process(_delta):
		if loud:
			print("process ", name)
	func _physics_process(_delta):
		if loud:
			print("physics ", name)
	func _notification(what):
		if what == NOTIFICATION_TRANSFORM_CHANGED:
			print("moved ", name)
		elif what == NOTIFICATION_PREDELETE:
			print("predelete ", name)
		elif what == NOTIFICATION_VISIBILITY_CHANGED:
			print("visible ", name, " ", is_visible_in_tree())
	func greet(text):
		print(name, " ", text)

func worker(label: String, parent: Node) -> Worker:
	var node := Worker.new()
	node.name = label
	node.add_to_group("workers")
	parent.add_child(node)
	return node

func frames() -> String:
	return str(Engine.get_physics_frames() - first_tick, " ", Engine.get_process_frames() - first_frame)

var first_tick := 0
var first_frame := 0

func _ready():
	var tree := get_tree()
	await tree.process_frame
	await tree.physics_frame
	first_tick = Engine.get_physics_frames()
	first_frame = Engine.get_process_frames()
	var a := worker("A", self)
	var b := worker("B", a)
	var c := worker("C", self)
	a.loud = true
	c.loud = true
	c.process_physics_priority = -1
	b.set_notify_transform(true)
	print(b.global_position)
	a.position.x = 1
	tree.create_timer(0.0, true, true).timeout.connect(func(): print("physics timer ", frames()))
	tree.create_timer(0.0).timeout.connect(func(): print("timer ", frames()))
	tree.create_timer(0.04).timeout.connect(func(): print("late timer ", frames()))
	print.call_deferred("deferred")
	worker("Doomed", self).queue_free()
	tree.call_group_flags(SceneTree.GROUP_CALL_REVERSE, "workers", "greet", "reverse")
	for i in 2:
		tree.call_group_flags(SceneTree.GROUP_CALL_DEFERRED | SceneTree.GROUP_CALL_UNIQUE, "workers", "greet", i)
	await tree.process_frame
	print("process frame ", frames(), " ", Engine.is_in_physics_frame())
	print.call_deferred("deferred")
	worker("Doomed", self).queue_free()
	await tree.physics_frame
	print("physics frame ", frames(), " ", Engine.is_in_physics_frame())
	tree.set_group("workers", "loud", false)
	b.hide()
	a.hide()
	b.show()
	a.show()

	var timer := Timer.new()
	timer.wait_time = 0.06
	timer.autostart = true
	add_child(timer)
	for i in 3:
		await timer.timeout
		print("timeout ", frames(), " %.3f" % timer.time_left)
	Engine.time_scale = 0.5
	await tree.process_frame
	await tree.process_frame
	print("%.4f %.4f" % [get_process_delta_time(), get_physics_process_delta_time()])
	Engine.time_scale = 1.0

	a.rotation = Vector3(0.1, 0.2, 0.3)
	a.scale = Vector3(1, 2, 3)
	b.owner = a
	b.add_to_group("saved", true)
	var packed := PackedScene.new()
	packed.pack(a)
	var copy: Node3D = packed.instantiate()
	print(copy.name, " ", copy.transform.is_equal_approx(a.transform), " ", copy.get_node("B").get_groups(), " ", copy.get_node("B").owner == copy)
	var state := packed.get_state()
	print(state.get_node_count(), " ", state.get_node_path(1), " ", state.get_node_path(1, true), " ", state.get_node_type(1))
	copy.free()
	a.free()
	c.free()
	tree.quit()
