extends Node3D

func say(text):
	prints("call", text)

func watch(tween):
	tween.step_finished.connect(func(index): prints("step", index))
	tween.loop_finished.connect(func(count): prints("loop", count))
	tween.finished.connect(func(): prints("finished"))
	tween.pause()
	return tween

func run(tween, steps):
	for i in range(steps):
		prints("ran", tween.custom_step(0.3), position, tween.get_loops_left(), tween.is_running(), tween.is_valid(), tween.get_total_elapsed_time())

func _ready():
	await get_tree().process_frame
	var a = watch(create_tween().set_loops(2).set_trans(Tween.TRANS_SINE))
	a.tween_property(self, "position:x", 2.0, 0.5).as_relative().set_delay(0.2)
	a.parallel().tween_property(self, "position:y", 1.0, 0.25).from(5.0).finished.connect(func(): say("y"))
	a.tween_interval(0.1)
	a.tween_callback(func(): say("late")).set_delay(0.05)
	run(a, 7)
	var b = watch(create_tween().set_parallel().set_speed_scale(2.0))
	b.tween_method(func(value): say(value), Vector2(0, 0), Vector2(1, 2), 1.0).set_ease(Tween.EASE_OUT).set_trans(Tween.TRANS_BACK)
	b.tween_property(self, "position:z", 3.0, 1.0).set_custom_interpolator(func(t): return t * t)
	b.chain().tween_property(self, "position:z", 8.0, 1.0).from_current()
	run(b, 3)
	b.stop()
	run(b, 1)
	b.kill()
	prints("killed", b.is_valid(), b.is_running())
	var inner = create_tween()
	inner.tween_property(self, "position", Vector3(0, 0, 0), 0.4)
	var c = watch(create_tween())
	c.tween_subtween(inner).set_delay(0.1)
	c.tween_callback(func(): say("after"))
	run(c, 3)
	var child = Node3D.new()
	add_child(child)
	var d = child.create_tween()
	d.tween_property(child, "position:x", 6.0, 0.1)
	for i in range(3):
		await get_tree().process_frame
		prints("frame", child.position.x)
	remove_child(child)
	await get_tree().process_frame
	prints("outside", child.position.x, d.is_running())
	child.free()
	await get_tree().process_frame
	prints("freed", d.is_valid())
	get_tree().quit()
