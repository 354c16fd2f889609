extends Node

var frame = 0

func key(code, pressed, shift = false, echo = false):
	var event = InputEventKey.new()
	event.keycode = code
	event.pressed = pressed
	event.shift_pressed = shift
	event.echo = echo
	return event

func stick(axis, value):
	var event = InputEventJoypadMotion.new()
	event.axis = axis
	event.axis_value = value
	return event

func feed(event):
	Input.parse_input_event(event)
	Input.flush_buffered_events()

func state(label, action):
	print(label, " ", Input.is_action_pressed(action), " ", Input.is_action_pressed(action, true), " %.3f %.3f" % [Input.get_action_strength(action), Input.get_action_raw_strength(action)])

func _ready():
	InputMap.add_action("jump")
	InputMap.action_add_event("jump", key(KEY_J, false))
	InputMap.action_add_event("jump", key(KEY_J, false))
	InputMap.action_add_event("jump", key(KEY_K, false))
	InputMap.add_action("dash")
	InputMap.action_add_event("dash", key(KEY_J, false, true))
	print(InputMap.get_action_description("jump"), ", ", InputMap.action_get_deadzone("jump"))
	for event in [key(KEY_J, true), key(KEY_J, true, true), key(KEY_J, false), key(KEY_J, true, false, true)]:
		print(event.as_text(), " ", event.is_action("dash"), " ", event.is_action("jump", true), " ", event.is_action_pressed("jump"), " ", event.is_action_released("dash"))
	feed(key(KEY_J, true))
	feed(key(KEY_K, true))
	feed(key(KEY_J, false))
	state("one of two keys", "jump")
	feed(key(KEY_K, false))
	state("neither key", "jump")
	feed(key(KEY_J, true, true))
	state("with shift", "jump")
	state("with shift", "dash")
	feed(key(KEY_J, false))
	state("shift let go first", "dash")
	for value in [0.3, 0.75, -1.0, 0.0]:
		feed(stick(0, value))
		state("right", "ui_right")
		state("left", "ui_left")
	feed(stick(0, 0.6))
	feed(stick(1, -0.45))
	var vector = Input.get_vector("ui_left", "ui_right", "ui_up", "ui_down")
	print("%.3f %.3f %.3f" % [vector.x, vector.y, Input.get_axis("ui_left", "ui_right")])
	Input.action_press("jump", 0.4)
	state("by script", "jump")
	feed(key(KEY_K, false))
	state("a key's release", "jump")
	var action = InputEventAction.new()
	action.action = "jump"
	action.pressed = true
	action.strength = 0.7
	feed(action)
	state("by event", "jump")
	Input.action_release("jump")
	state("released", "jump")

func _physics_process(_delta):
	if frame > 1:
		print("physics ", frame, " ", Input.is_action_just_pressed("dash"), " ", Input.is_action_just_released("dash"))

func _process(_delta):
	if frame > 1:
		print("process ", frame, " ", Input.is_action_just_pressed("dash"), " ", Input.is_action_just_released("dash"))
	frame += 1
	if frame == 3:
		Input.action_press("dash")
		print("pressed ", Input.is_action_just_pressed("dash"))
	if frame == 5:
		Input.action_release("dash")
	if frame == 7:
		get_tree().quit()
