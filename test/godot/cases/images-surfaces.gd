extends Node

func list(label: String, values):
	var parts := []
	for v in values:
		parts.append("%.2f,%.2f,%.2f" % [v.x + 0.0001, v.y + 0.0001, v.z + 0.0001] if v is Vector3 else "%.2f" % (v + 0.0001) if v is float else str(v))
	print(label, " ", " ".join(parts))

func sample() -> Image:
	var image := Image.create_empty(3, 2, false, Image.FORMAT_RGBA8)
	for i in 6:
		image.set_pixel(i % 3, i / 3, Color(i / 5.0, 0.5, 1 - i / 5.0, 0.25 if i == 1 else 1.0))
	return image

func _ready():
	list("sample", sample().get_data())
	for format in [Image.FORMAT_L8, Image.FORMAT_RG8, Image.FORMAT_RGB8]:
		var converted := sample()
		converted.convert(format)
		list("convert", converted.get_data())
	var image := sample()
	image.rotate_90(0)
	list("clockwise", image.get_data())
	image.flip_x()
	image.crop(3, 1)
	list("flip and crop", image.get_data())
	image = sample()
	image.resize(2, 4, Image.INTERPOLATE_NEAREST)
	list("nearest", image.get_data())
	image = sample()
	image.resize(6, 1)
	list("bilinear", image.get_data())
	image = sample()
	image.blend_rect(sample(), Rect2i(1, 0, 5, 1), Vector2i(0, 1))
	list("blend", image.get_data())
	image = Image.create_empty(8, 2, true, Image.FORMAT_RGB8)
	list("mipmaps", [image.get_mipmap_count(), image.get_data_size(), image.get_mipmap_offset(2)])

	var gradient := Gradient.new()
	var ramp := GradientTexture1D.new()
	ramp.gradient = gradient
	ramp.width = 3
	list("ramp", ramp.get_image().get_data())
	for fill in 3:
		var sheet := GradientTexture2D.new()
		sheet.gradient = gradient
		sheet.width = 4
		sheet.height = 2
		sheet.fill = fill
		sheet.repeat = fill
		sheet.fill_from = Vector2(0.25, 0.25)
		sheet.fill_to = Vector2(0.75, 0.5)
		list("sheet", sheet.get_image().get_data())

	for group in [0, -1]:
		var tool := SurfaceTool.new()
		tool.begin(Mesh.PRIMITIVE_TRIANGLES)
		tool.set_smooth_group(group)
		for point in [Vector3(0, 0, 0), Vector3(0, 1, 0), Vector3(1, 0, 0), Vector3(0, 0, 0), Vector3(0, 0, 3), Vector3(0, 1, 0)]:
			tool.set_uv(Vector2(point.x - point.z, -point.y))
			tool.add_vertex(point)
		tool.generate_normals()
		list("normals", tool.commit_to_arrays()[Mesh.ARRAY_NORMAL])
		tool.index()
		tool.generate_tangents()
		list("indices", tool.commit_to_arrays()[Mesh.ARRAY_INDEX])
		list("tangents", tool.commit_to_arrays()[Mesh.ARRAY_TANGENT])
	get_tree().quit()
