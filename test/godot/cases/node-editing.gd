extends Node

class Probe extends Node:
	func _notification(what):
		if what in [10, 11, 13, 14, 15, 18, 19, 23, 24, 27, 28, 29]:
			print("  ", name, " ", what)

func named(label: String, parent: Node = null) -> Node:
	var node := Node.new()
	node.name = label
	if parent:
		parent.add_child(node, true)
	return node

func names(nodes: Array) -> String:
	return " ".join(nodes.map(func(node): return String(node.name)))

func _ready():
	await get_tree().process_frame
	naming()
	internal_children()
	owners()
	searching()
	replacing()
	notifications()
	get_tree().quit()

func naming():
	var top := named("Top", self)
	for label in ["Box", "Box", "Box", "Box2", "Cup007", "Cup007", "9", "9", "a.b:c@d/e%f"]:
		named(label, top)
	top.add_child(Node3D.new(), true)
	top.add_child(Node3D.new(), true)
	print(names(top.get_children()))
	top.get_child(0).name = "Box3"
	print(top.get_child(0).name, " ", top.get_child(-1).name)
	var clash := named("Box2")
	top.add_child(clash)
	print(String(clash.name).begins_with("@Node@"), " ", top.get_node(NodePath(clash.name)) == clash)
	top.free()

func internal_children():
	var top := named("Top", self)
	var a := named("A", top)
	top.add_child(named("Back"), false, INTERNAL_MODE_BACK)
	top.add_child(named("Front"), false, INTERNAL_MODE_FRONT)
	top.add_child(named("Front2"), false, INTERNAL_MODE_FRONT)
	var b := named("B", top)
	a.add_sibling(named("C"))
	print(names(top.get_children()), " / ", names(top.get_children(true)))
	print(b.get_index(), " ", b.get_index(true), " ", top.get_child_count(), " ", top.get_child_count(true))
	top.move_child(a, -1)
	top.move_child(top.get_node("Front"), 1)
	top.move_child(b, 3)
	print(names(top.get_children(true)))
	top.free()

func owners():
	var top := named("Top", self)
	var a := named("A", top)
	var b := named("B", a)
	var c := named("C", b)
	var d := named("D", top)
	for node in [a, b, c, d]:
		node.owner = top
	b.unique_name_in_owner = true
	print(d.get_node("%B/C").name, " ", top.get_node("%B").name, " ", has_node("%B"), " ", has_node("Top/%B"))
	print(d.get_path_to(c), " ", d.get_path_to(c, true), " ", top.get_path_to(top))
	b.name = "Renamed"
	print(top.has_node("%B"), " ", top.has_node("%Renamed"))
	b.reparent(d)
	print(b.owner == top, " ", c.owner == top, " ", top.has_node("%Renamed"))
	d.remove_child(b)
	print(b.owner == top, " ", c.owner == top, " ", top.has_node("%Renamed"))
	b.free()
	remove_child(top)
	top.remove_child(a)
	print("outside the tree ", a.owner == top)
	a.free()
	top.free()

func searching():
	var top := named("Top", self)
	var arm := named("Arm", top)
	var hand := Node3D.new()
	hand.name = "ArmHand"
	arm.add_child(hand)
	var leg := named("Leg", top)
	print(top.find_child("Arm*"), " ", top.find_child("Arm*", true, false).name)
	hand.owner = top
	leg.owner = top
	print(names(top.find_children("*")))
	arm.owner = top
	print(names(top.find_children("*")), " / ", names(top.find_children("A?m*", "Node3D")), " / ", names(top.find_children("*", "", false)))
	print(hand.find_parent("T*").name, " ", leg.is_greater_than(hand), " ", top.is_greater_than(arm), " ", top.is_ancestor_of(hand))
	print(top.get_tree_string(), top.get_tree_string_pretty())
	print(hand.get_node("/root/Main/Top/./Leg:name").name, " ", top.get_node_and_resource("Arm/ArmHand:position:x")[2])
	top.free()

func replacing():
	var top := named("Top", self)
	named("First", top)
	var old := named("Old", top)
	named("Last", top)
	var child := named("Child", old)
	old.owner = top
	child.owner = top
	old.add_to_group("kept")
	var fresh := named("Fresh")
	old.replacing_by.connect(func(node): print("replacing by ", node.name, " with ", node.get_child_count()))
	old.replace_by(fresh, true)
	print(names(top.get_children()), " ", names(fresh.get_children()), " ", fresh.is_in_group("kept"))
	print(fresh.owner == top, " ", child.owner == top, " ", old.get_parent(), " ", old.owner)
	var copy := top.duplicate()
	print(names(copy.get_children()), " ", copy.get_node("Fresh").owner, " ", copy.get_node("Fresh").is_in_group("kept"))
	copy.free()
	old.free()
	top.free()

func notifications():
	var outer := Probe.new()
	outer.name = "Outer"
	var inner := Probe.new()
	inner.name = "Inner"
	for node in [outer, inner]:
		for label in ["ready", "renamed", "tree_entered", "tree_exiting", "tree_exited", "child_order_changed"]:
			node.connect(label, func(): print("  ", node.name, " ", label))
	outer.child_entered_tree.connect(func(node): print("  entered ", node.name))
	outer.child_exiting_tree.connect(func(node): print("  exiting ", node.name))
	print("join")
	outer.add_child(inner)
	print("enter")
	add_child(outer)
	print("rename")
	outer.name = "Other"
	print("disable")
	outer.process_mode = PROCESS_MODE_DISABLED
	outer.process_mode = PROCESS_MODE_WHEN_PAUSED
	print("pause")
	get_tree().paused = true
	get_tree().paused = false
	print("again")
	remove_child(outer)
	inner.request_ready()
	add_child(outer)
	print("free")
	inner.free()
	outer.free()
