extends Node

func _ready():
	prints(7 / 2, -7 / 2, 7 / 2.0, 6 / 2.0, 7 % 3, -7 % 3, 7 % -3, 0 * -1, 1 + 1.0, 2.5 - 0.5)
	prints(2 + 3 * 4, 10 - 4 - 3, 2 ** 3 ** 2, -2 ** 2, 2 ** -1, 2.0 ** -1, (2 + 3) * 4, 1 << 2 + 1)
	prints(1 << 40, 1 << 40 >> 38, -9 >> 1, 1 << 40 | 5, 0xffffffffff & 0xf0000000f0, 6 ^ 3 & 1, ~5, 0b101, 1_000)
	prints(0.1 + 0.2, 1.0 / 3, 1e20, 1e-7, 1.0 / 0.0, 123456789.125, 9007199254740991)
	prints(1 == 1.0, 1 < 1.5, "a" < "b", [1, 2] == [1, 2], [1] == [1.0], not 0, not "", not [0], 2 in [1, 2], "b" in "abc")
	prints([1, 2.0, "a\n", &"n", null, true, [0.5]], {"a": 1.0, 2: []}, {}, [1] + [2.0], "a" + "b")
	prints(Vector3(1, 2, 3) * 2, 0.5 * Vector3(1, 2, 3), Vector2i(3, 5) / 2, Vector2i(3, 5) * 0.5, -Vector2i(1, 2))
	print("%d|%5d|%-5d|%05d|%+d|%x|%X|%o|%d" % [1, 2, 3, -4, 5, 255, 255, 8, 2.9])
	print("%f|%.2f|%8.3f|%-8.1f|%08.2f|%.0f|%.0f|%*.*f" % [1, 0.125, 3.14159, 2.0, -1.5, 0.5, 1.5, 7, 2, 1.0])
	print("%s|%5s|%-5s|%c|%c|100%%|%s|%.1v" % [2.0, "é", "b", 65, "z", [1, "a"], Vector3(1, 2, 3)])
	prints("%s" % 1, "{a} {b}".format({"a": 1, "b": 2.0}), "{0}-{1}".format(["x", 3]))
	prints("a,b,,c".split(","), "a😀b".length(), "a😀b".substr(1, 1), "a😀b".find("b"), "abc"[-1], " a ".strip_edges())
	prints("moveLocalX2D".to_snake_case(), "move_local_x".capitalize(), "7".pad_zeros(3), "12px".to_int(), "2".to_float())
	prints("res://a/b.c.gd".get_basename(), "res://a/../b".simplify_path(), "a b&é".uri_encode(), "abc".hash(), "abc".md5_text())
	prints([3, 1.0, 2].max(), [1, 2, 3, 4].slice(1, -1), [1, 2.0][-1], [1, 2].find(2), {"a": 1}.keys(), {"a": 1}.get("b", 2.0))
	get_tree().quit()
