extends Node
# Seeded random numbers, noise and printed values.

const NOISES = [
	{}, {"noise_type": 0, "seed": 7}, {"noise_type": 2}, {"noise_type": 3, "fractal_type": 2}, {"noise_type": 4, "fractal_type": 3},
	{"noise_type": 5, "fractal_type": 0, "frequency": 0.25}, {"fractal_octaves": 2, "fractal_gain": 0.75, "fractal_weighted_strength": 0.5},
	{"noise_type": 2, "cellular_distance_function": 2, "cellular_return_type": 4, "cellular_jitter": 0.5},
	{"noise_type": 2, "cellular_distance_function": 3, "cellular_return_type": 0},
	{"domain_warp_enabled": true, "domain_warp_fractal_octaves": 2},
	{"domain_warp_enabled": true, "domain_warp_type": 1, "domain_warp_fractal_type": 0},
	{"domain_warp_enabled": true, "domain_warp_type": 2, "domain_warp_fractal_type": 2, "domain_warp_fractal_octaves": 3},
]

func _ready():
	for start in [0, 12345, -7, 9007199254740991]:
		seed(start)
		print("global ", JSON.stringify([start, randi(), randf(), randi_range(-5, 90), randi_range(3, 3), randi_range(9, 2), randf_range(-2, 7), randfn(1, 2), randi_range(-2147483648, 2147483647), randi_range(-5, 2147483647), randi()], "", true, true))
		var rng = RandomNumberGenerator.new()
		rng.seed = start
		print("generator ", JSON.stringify([start, rng.randi(), rng.randf(), rng.randi_range(-5, 90), rng.randi_range(3, 3), rng.randi_range(9, 2), rng.randf_range(-2, 7), rng.randfn(1, 2), rng.rand_weighted([1, 0, 2.5, 4]), rng.randi(), str(rng.state)], "", true, true))
		print("from_seed ", JSON.stringify([start, rand_from_seed(start)[0], str(rand_from_seed(start)[1])]))
	for settings in NOISES:
		var noise = FastNoiseLite.new()
		noise.offset = Vector3(3, -5, 8)
		for key in settings: noise.set(key, settings[key])
		print("noise ", JSON.stringify([settings, noise.get_noise_1d(17.5), noise.get_noise_2d(-40.25, 13), noise.get_noise_2d(71, 9.5), noise.get_noise_3d(12, -33.5, 60), noise.get_noise_3d(-7, 21, -2.5)]))
	var rough = FastNoiseLite.new()
	rough.frequency = 0.15
	for call in [["get_image", [4, 3]], ["get_image", [4, 3, true, true, false]], ["get_image_3d", [3, 2, 2]], ["get_seamless_image", [8, 6, false, false, 0.4]], ["get_seamless_image", [6, 4, true]], ["get_seamless_image_3d", [4, 4, 6, false, 0.5]]]:
		var made = rough.callv(call[0], call[1])
		var bytes = []
		for image in (made if made is Array else [made]): bytes.append_array(image.get_data())
		print("image ", JSON.stringify(call + [bytes]))
	var loop = [1]
	loop.append(loop)
	for value in [null, 0.1 + 0.2, 1.0 / 3, -123456.789, 1e-7, 1.5e-20, INF, NAN, [], {}, [1, "a\"b\n", null, [2.5, true], Vector2(1, 2.5), ^"a/b"], {"a": 1, 2: ["x"], Vector2i(1, 2): {"k": null}}, PackedByteArray([1, 2]), PackedFloat32Array([1, 0.1]), PackedFloat64Array([1, 0.1]), Vector3(0.1, 1e-7, 12345.678), Vector3(-0.0, 1e10, -1e-9)]:
		print("str ", JSON.stringify(str(value)))
	print("loop ", JSON.stringify(str(loop).replace("[1, ", "").replace("]", "")))
	loop.clear()
	get_tree().quit()
