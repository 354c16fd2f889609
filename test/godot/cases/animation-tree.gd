extends Node3D

var speed = 0.0
var motion = Vector3(0, 0, 0)

func leaf(name):
	var node = AnimationNodeAnimation.new()
	node.animation = name
	return node

func tree_of(root):
	var tree = AnimationTree.new()
	tree.callback_mode_process = 2
	tree.tree_root = root.duplicate(true)
	tree.anim_player = "../Player"
	tree.advance_expression_base_node = ".."
	add_child(tree)
	return tree

func run(tree, steps):
	for i in range(steps):
		tree.advance(0.25)
		prints("at", position)

func _ready():
	var library = AnimationLibrary.new()
	for entry in [["a", 10.0, 1], ["b", 20.0, 1], ["c", 40.0, 0], ["d", 80.0, 2]]:
		var clip = Animation.new()
		clip.loop_mode = entry[2]
		for path in [".:position:x", ".:position:y"]:
			var track = clip.add_track(Animation.TYPE_VALUE)
			clip.track_set_path(track, path)
			clip.track_insert_key(track, 0.0, entry[1])
			clip.track_insert_key(track, 1.0, entry[1] + 4.0)
		library.add_animation(entry[0], clip)
	var player = AnimationPlayer.new()
	player.name = "Player"
	player.add_animation_library("", library)
	add_child(player)
	await get_tree().process_frame
	leaves()
	blends()
	shots()
	switches()
	spaces()
	states()
	get_tree().quit()

func graph_of(node, inputs):
	var graph = AnimationNodeBlendTree.new()
	graph.add_node("n", node)
	graph.connect_node("output", 0, "n")
	for i in range(inputs.size()):
		graph.add_node(inputs[i], leaf(inputs[i]))
		graph.connect_node("n", i, inputs[i])
	return tree_of(graph)

func leaves():
	prints("leaves")
	run(tree_of(leaf("d")), 7)
	var custom = leaf("c")
	custom.play_mode = 1
	custom.use_custom_timeline = true
	custom.timeline_length = 2.0
	custom.stretch_time_scale = true
	custom.start_offset = 0.5
	custom.loop_mode = 1
	custom.advance_on_start = true
	run(tree_of(custom), 7)

func blends():
	for entry in [[AnimationNodeBlend2.new(), "blend_amount"], [AnimationNodeAdd2.new(), "add_amount"], [AnimationNodeSub2.new(), "sub_amount"], [AnimationNodeBlend3.new(), "blend_amount"], [AnimationNodeAdd3.new(), "add_amount"]]:
		prints(entry[0].get_class())
		entry[0].filter_enabled = true
		entry[0].set_filter_path(".:position:x", true)
		var tree = graph_of(entry[0], ["a", "b", "c"].slice(0, entry[0].get_input_count()))
		for amount in [0.0, 0.0, 0.25, 1.0, -0.5]:
			tree.set("parameters/n/" + entry[1], amount)
			run(tree, 1)
	prints("time")
	var scaled = graph_of(AnimationNodeTimeScale.new(), ["a"])
	scaled.set("parameters/n/scale", -1.5)
	run(scaled, 3)
	var sought = graph_of(AnimationNodeTimeSeek.new(), ["c"])
	run(sought, 1)
	sought.set("parameters/n/seek_request", 0.6)
	run(sought, 3)
	prints(sought.get("parameters/n/seek_request"), sought.get("parameters/c/current_position"))

func shots():
	for fade in [0.0, 0.5]:
		prints("one shot", fade)
		var shot = AnimationNodeOneShot.new()
		shot.fadein_time = fade
		shot.fadeout_time = fade
		var tree = graph_of(shot, ["a", "c"])
		for request in [0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 3, 0, 0, 0, 1, 2]:
			tree.set("parameters/n/request", request)
			tree.advance(0.25)
			prints(request, position.x, tree.get("parameters/n/active"), tree.get("parameters/n/internal_active"))

func switches():
	for fade in [0.0, 0.5]:
		prints("transition", fade)
		var node = AnimationNodeTransition.new()
		node.xfade_time = fade
		node.add_input("one")
		node.add_input("two")
		node.set_input_as_auto_advance(1, true)
		var tree = graph_of(node, ["a", "c"])
		for request in ["", "", "two", "", "", "", "", "", "", "", "one"]:
			if request != "":
				tree.set("parameters/n/transition_request", request)
			tree.advance(0.25)
			prints(position.x, tree.get("parameters/n/current_state"), tree.get("parameters/n/current_index"))

func spaces():
	for mode in range(3):
		prints("spaces", mode)
		var line = AnimationNodeBlendSpace1D.new()
		var plane = AnimationNodeBlendSpace2D.new()
		line.blend_mode = mode
		plane.blend_mode = mode
		for entry in [["a", -1.0, 0.0], ["b", 1.0, 0.0], ["c", 0.0, 0.9], ["d", 0.2, -0.5]]:
			line.add_blend_point(leaf(entry[0]), entry[1])
			plane.add_blend_point(leaf(entry[0]), Vector2(entry[1], entry[2]))
		var first = tree_of(line)
		var second = tree_of(plane)
		for at in [Vector2(-0.7, 0.1), Vector2(-0.6, -0.1), Vector2(0.5, 0.3), Vector2(2, 2), Vector2(0.05, -2)]:
			first.set("parameters/blend_position", at.x)
			second.set("parameters/blend_position", at)
			run(first, 1)
			run(second, 1)

func link(machine, from, to, advance, switch_mode, fade):
	var transition = AnimationNodeStateMachineTransition.new()
	transition.advance_mode = advance
	transition.switch_mode = switch_mode
	transition.xfade_time = fade
	machine.add_transition(from, to, transition)
	return transition

func walk(tree, steps):
	var playback = tree.get("parameters/playback")
	for i in range(steps):
		tree.advance(0.25)
		prints("state", position.x, playback.get_current_node(), playback.get_fading_from_node(), playback.get_travel_path().size(), playback.get_current_play_position(), playback.is_playing())

func states():
	var machine = AnimationNodeStateMachine.new()
	for name in ["a", "b", "c", "d"]:
		machine.add_node(name, leaf(name))
	link(machine, "Start", "a", 2, 0, 0.0)
	link(machine, "a", "b", 1, 0, 0.5)
	link(machine, "b", "c", 1, 0, 0.0)
	link(machine, "c", "a", 2, 2, 0.25)
	link(machine, "a", "d", 2, 1, 0.0).advance_condition = "go"
	link(machine, "d", "b", 2, 0, 0.0).advance_expression = "speed > 1 and not motion.length() < abs(-2)"
	link(machine, "b", "End", 1, 0, 0.0)
	var tree = tree_of(machine)
	var playback = tree.get("parameters/playback")
	playback.state_started.connect(func(name): prints("entered", name))
	playback.state_finished.connect(func(name): prints("left", name))
	walk(tree, 2)
	playback.travel("c")
	walk(tree, 10)
	tree.set("parameters/conditions/go", true)
	speed = 2.0
	walk(tree, 3)
	tree.set("parameters/conditions/go", false)
	motion = Vector3(0, 3, 0)
	walk(tree, 2)
	playback.start("c")
	walk(tree, 1)
	playback.next()
	walk(tree, 3)
	playback.travel("End")
	walk(tree, 5)
	playback.travel("a")
	walk(tree, 2)
	playback.stop()
	walk(tree, 1)
