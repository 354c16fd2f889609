extends Node
# Calls every method with values drawn from the pools, and prints "Type.method pool:index... = result".
# The first argument is the receiver; "new" is a constructor, and a leading dot marks a property.

const OPERATORS = {"mul": "a*b", "div": "a/b", "add": "a+b", "sub": "a-b", "neg": "-a", "mod": "a%b", "equals": "a==b", "str": "str(a)"}
const CALLS = {
	"Vector2": """
		new(Vector2i) new(float,float) abs(Vector2) angle(Vector2) angle_to(Vector2,Vector2)
		angle_to_point(Vector2,Vector2) aspect(Vector2) bezier_derivative(Vector2,Vector2,Vector2,Vector2,float)
		bezier_interpolate(Vector2,Vector2,Vector2,Vector2,float) bounce(Vector2,unit2) ceil(Vector2)
		clamp(Vector2,Vector2,Vector2) clampf(Vector2,float,float) cross(Vector2,Vector2)
		cubic_interpolate(Vector2,Vector2,Vector2,Vector2,float)
		cubic_interpolate_in_time(Vector2,Vector2,Vector2,Vector2,float,float,float,float) direction_to(Vector2,Vector2)
		distance_squared_to(Vector2,Vector2) distance_to(Vector2,Vector2) dot(Vector2,Vector2) floor(Vector2)
		from_angle(Vector2,float) is_equal_approx(Vector2,Vector2) is_finite(Vector2) is_normalized(Vector2)
		is_zero_approx(Vector2) length(Vector2) length_squared(Vector2) lerp(Vector2,Vector2,float)
		limit_length(Vector2,float) max(Vector2,Vector2) max_axis_index(Vector2) maxf(Vector2,float)
		min(Vector2,Vector2) min_axis_index(Vector2) minf(Vector2,float) move_toward(Vector2,Vector2,float)
		normalized(Vector2) orthogonal(Vector2) posmod(Vector2,float) posmodv(Vector2,Vector2) project(Vector2,Vector2)
		reflect(Vector2,unit2) rotated(Vector2,float) round(Vector2) sign(Vector2) slerp(Vector2,Vector2,float)
		slide(Vector2,unit2) snapped(Vector2,Vector2) snappedf(Vector2,float) mul(Vector2,Transform2D)
		mul(Vector2,Vector2) mul(Vector2,float) add(Vector2,Vector2) sub(Vector2,Vector2) div(Vector2,Vector2)
		div(Vector2,float) equals(Vector2,Vector2) neg(Vector2) str(Vector2)
	""",
	"Vector2i": """
		new(Vector2) new(int,int) abs(Vector2i) aspect(Vector2i) clamp(Vector2i,Vector2i,Vector2i)
		clampi(Vector2i,int,int) distance_squared_to(Vector2i,Vector2i) distance_to(Vector2i,Vector2i) length(Vector2i)
		length_squared(Vector2i) max(Vector2i,Vector2i) max_axis_index(Vector2i) maxi(Vector2i,int)
		min(Vector2i,Vector2i) min_axis_index(Vector2i) mini(Vector2i,int) sign(Vector2i) snapped(Vector2i,Vector2i)
		snappedi(Vector2i,int) mod(Vector2i,odd2) mod(Vector2i,sides) mul(Vector2i,Vector2i) mul(Vector2i,int)
		add(Vector2i,Vector2i) sub(Vector2i,Vector2i) div(Vector2i,odd2) div(Vector2i,sides) equals(Vector2i,Vector2i)
		neg(Vector2i) str(Vector2i)
	""",
	"Vector3": """
		new(Vector3i) new(float,float,float) abs(Vector3) angle_to(Vector3,Vector3)
		bezier_derivative(Vector3,Vector3,Vector3,Vector3,float)
		bezier_interpolate(Vector3,Vector3,Vector3,Vector3,float) bounce(Vector3,unit3) ceil(Vector3)
		clamp(Vector3,Vector3,Vector3) clampf(Vector3,float,float) cross(Vector3,Vector3)
		cubic_interpolate(Vector3,Vector3,Vector3,Vector3,float)
		cubic_interpolate_in_time(Vector3,Vector3,Vector3,Vector3,float,float,float,float) direction_to(Vector3,Vector3)
		distance_squared_to(Vector3,Vector3) distance_to(Vector3,Vector3) dot(Vector3,Vector3) floor(Vector3)
		inverse(Vector3) is_equal_approx(Vector3,Vector3) is_finite(Vector3) is_normalized(Vector3)
		is_zero_approx(Vector3) length(Vector3) length_squared(Vector3) lerp(Vector3,Vector3,float)
		limit_length(Vector3,float) max(Vector3,Vector3) max_axis_index(Vector3) maxf(Vector3,float)
		min(Vector3,Vector3) min_axis_index(Vector3) minf(Vector3,float) move_toward(Vector3,Vector3,float)
		normalized(Vector3) octahedron_decode(Vector3,Vector2) octahedron_encode(unit3) outer(Vector3,Vector3)
		posmod(Vector3,float) posmodv(Vector3,Vector3) project(Vector3,Vector3) reflect(Vector3,unit3)
		rotated(Vector3,unit3,float) round(Vector3) sign(Vector3) signed_angle_to(Vector3,Vector3,Vector3)
		slerp(Vector3,Vector3,float) slide(Vector3,unit3) snapped(Vector3,Vector3) snappedf(Vector3,float)
		mul(Vector3,Basis) mul(Vector3,Quaternion) mul(Vector3,Transform3D) mul(Vector3,Vector3) mul(Vector3,float)
		add(Vector3,Vector3) sub(Vector3,Vector3) div(Vector3,Vector3) div(Vector3,float) equals(Vector3,Vector3)
		neg(Vector3) str(Vector3)
	""",
	"Vector3i": """
		new(Vector3) new(int,int,int) abs(Vector3i) clamp(Vector3i,Vector3i,Vector3i) clampi(Vector3i,int,int)
		distance_squared_to(Vector3i,Vector3i) distance_to(Vector3i,Vector3i) length(Vector3i) length_squared(Vector3i)
		max(Vector3i,Vector3i) max_axis_index(Vector3i) maxi(Vector3i,int) min(Vector3i,Vector3i)
		min_axis_index(Vector3i) mini(Vector3i,int) sign(Vector3i) snapped(Vector3i,Vector3i) snappedi(Vector3i,int)
		mod(Vector3i,odd3) mod(Vector3i,sides) mul(Vector3i,Vector3i) mul(Vector3i,int) add(Vector3i,Vector3i)
		sub(Vector3i,Vector3i) div(Vector3i,odd3) div(Vector3i,sides) equals(Vector3i,Vector3i) neg(Vector3i)
		str(Vector3i)
	""",
	"Vector4": """
		new(Vector4i) new(float,float,float,float) abs(Vector4) ceil(Vector4) clamp(Vector4,Vector4,Vector4)
		clampf(Vector4,float,float) cubic_interpolate(Vector4,Vector4,Vector4,Vector4,float)
		cubic_interpolate_in_time(Vector4,Vector4,Vector4,Vector4,float,float,float,float) direction_to(Vector4,Vector4)
		distance_squared_to(Vector4,Vector4) distance_to(Vector4,Vector4) dot(Vector4,Vector4) floor(Vector4)
		inverse(Vector4) is_equal_approx(Vector4,Vector4) is_finite(Vector4) is_normalized(Vector4)
		is_zero_approx(Vector4) length(Vector4) length_squared(Vector4) lerp(Vector4,Vector4,float) max(Vector4,Vector4)
		max_axis_index(Vector4) maxf(Vector4,float) min(Vector4,Vector4) min_axis_index(Vector4) minf(Vector4,float)
		normalized(Vector4) posmod(Vector4,float) posmodv(Vector4,Vector4) round(Vector4) sign(Vector4)
		snapped(Vector4,Vector4) snappedf(Vector4,float) mul(Vector4,Projection) mul(Vector4,Vector4) mul(Vector4,float)
		add(Vector4,Vector4) sub(Vector4,Vector4) div(Vector4,Vector4) div(Vector4,float) equals(Vector4,Vector4)
		neg(Vector4) str(Vector4)
	""",
	"Vector4i": """
		new(Vector4) new(int,int,int,int) abs(Vector4i) clamp(Vector4i,Vector4i,Vector4i) clampi(Vector4i,int,int)
		distance_squared_to(Vector4i,Vector4i) distance_to(Vector4i,Vector4i) length(Vector4i) length_squared(Vector4i)
		max(Vector4i,Vector4i) max_axis_index(Vector4i) maxi(Vector4i,int) min(Vector4i,Vector4i)
		min_axis_index(Vector4i) mini(Vector4i,int) sign(Vector4i) snapped(Vector4i,Vector4i) snappedi(Vector4i,int)
		mod(Vector4i,odd4) mod(Vector4i,sides) mul(Vector4i,Vector4i) mul(Vector4i,int) add(Vector4i,Vector4i)
		sub(Vector4i,Vector4i) div(Vector4i,odd4) div(Vector4i,sides) equals(Vector4i,Vector4i) neg(Vector4i)
		str(Vector4i)
	""",
	"Basis": """
		new(unit3,float) new(Quaternion) new(Vector3,Vector3,Vector3) determinant(Basis) from_euler(Basis,Vector3,order)
		from_scale(Basis,Vector3) get_euler(turn,order) get_rotation_quaternion(turn) get_scale(Basis) inverse(Basis)
		is_conformal(Basis) is_equal_approx(Basis,Basis) is_finite(Basis) looking_at(Basis,Vector3,Vector3,bool)
		orthonormalized(Basis) rotated(Basis,unit3,float) scaled(Basis,Vector3) slerp(turn,turn,float)
		tdotx(Basis,Vector3) tdoty(Basis,Vector3) tdotz(Basis,Vector3) transposed(Basis) mul(Basis,Basis)
		mul(Basis,Vector3) mul(Basis,float) div(Basis,float) equals(Basis,Basis) str(Basis)
	""",
	"Quaternion": """
		new(unit3,unit3) new(unit3,float) new(turn) new(float,float,float,float) angle_to(Quaternion,Quaternion)
		dot(Quaternion,Quaternion) exp(Quaternion) from_euler(Quaternion,Vector3) get_angle(Quaternion)
		get_axis(Quaternion) get_euler(Quaternion,order) inverse(Quaternion) is_equal_approx(Quaternion,Quaternion)
		is_finite(Quaternion) is_normalized(Quaternion) length(Quaternion) length_squared(Quaternion) log(Quaternion)
		normalized(Quaternion) slerp(Quaternion,Quaternion,float) slerpni(Quaternion,Quaternion,float)
		spherical_cubic_interpolate(Quaternion,Quaternion,Quaternion,Quaternion,float)
		spherical_cubic_interpolate_in_time(Quaternion,Quaternion,Quaternion,Quaternion,float,float,float,float)
		mul(Quaternion,Quaternion) mul(Quaternion,Vector3) mul(Quaternion,float) add(Quaternion,Quaternion)
		sub(Quaternion,Quaternion) div(Quaternion,float) equals(Quaternion,Quaternion) neg(Quaternion) str(Quaternion)
	""",
	"Transform2D": """
		new(float,Vector2) new(float,Vector2,float,Vector2) new(Vector2,Vector2,Vector2) affine_inverse(Transform2D)
		basis_xform(Transform2D,Vector2) basis_xform_inv(Transform2D,Vector2) determinant(Transform2D)
		get_origin(Transform2D) get_rotation(Transform2D) get_scale(Transform2D) get_skew(Transform2D)
		interpolate_with(Transform2D,Transform2D,float) inverse(Transform2D) is_conformal(Transform2D)
		is_equal_approx(Transform2D,Transform2D) is_finite(Transform2D) looking_at(Transform2D,Vector2)
		orthonormalized(Transform2D) rotated(Transform2D,float) rotated_local(Transform2D,float)
		scaled(Transform2D,Vector2) scaled_local(Transform2D,Vector2) translated(Transform2D,Vector2)
		translated_local(Transform2D,Vector2) mul(Transform2D,polygon) mul(Transform2D,Rect2)
		mul(Transform2D,Transform2D) mul(Transform2D,Vector2) mul(Transform2D,float) div(Transform2D,float)
		equals(Transform2D,Transform2D) str(Transform2D) .origin(Transform2D)
	""",
	"Transform3D": """
		new(Basis,Vector3) new(Projection) new(Vector3,Vector3,Vector3,Vector3) affine_inverse(Transform3D)
		interpolate_with(Transform3D,Transform3D,float) inverse(Transform3D) is_equal_approx(Transform3D,Transform3D)
		is_finite(Transform3D) looking_at(Transform3D,Vector3,Vector3,bool) orthonormalized(Transform3D)
		rotated(Transform3D,unit3,float) rotated_local(Transform3D,unit3,float) scaled(Transform3D,Vector3)
		scaled_local(Transform3D,Vector3) translated(Transform3D,Vector3) translated_local(Transform3D,Vector3)
		mul(Transform3D,AABB) mul(Transform3D,outline) mul(Transform3D,Plane) mul(Transform3D,Transform3D)
		mul(Transform3D,Vector3) mul(Transform3D,float) div(Transform3D,float) equals(Transform3D,Transform3D)
		str(Transform3D) .basis(Transform3D) .origin(Transform3D)
	""",
	"AABB": """
		new(Vector3,Vector3) abs(AABB) encloses(AABB,AABB) expand(AABB,Vector3) get_center(AABB)
		get_endpoint(AABB,order) get_longest_axis(AABB) get_longest_axis_index(AABB) get_longest_axis_size(AABB)
		get_shortest_axis(AABB) get_shortest_axis_index(AABB) get_shortest_axis_size(AABB) get_support(AABB,Vector3)
		get_volume(AABB) grow(AABB,float) has_point(AABB,Vector3) has_surface(AABB) has_volume(AABB)
		intersection(AABB,AABB) intersects(AABB,AABB) intersects_plane(AABB,Plane) intersects_ray(AABB,Vector3,Vector3)
		intersects_segment(AABB,Vector3,Vector3) is_equal_approx(AABB,AABB) is_finite(AABB) merge(AABB,AABB)
		mul(AABB,Transform3D) equals(AABB,AABB) str(AABB) .end(AABB) .position(AABB) .size(AABB)
	""",
	"Plane": """
		new(float,float,float,float) new(Vector3) new(Vector3,float) new(Vector3,Vector3) new(Vector3,Vector3,Vector3)
		distance_to(Plane,Vector3) get_center(Plane) has_point(Plane,Vector3,float) intersect_3(Plane,Plane,Plane)
		intersects_ray(Plane,Vector3,Vector3) intersects_segment(Plane,Vector3,Vector3) is_equal_approx(Plane,Plane)
		is_finite(Plane) is_point_over(Plane,Vector3) normalized(Plane) project(Plane,Vector3) mul(Plane,Transform3D)
		equals(Plane,Plane) neg(Plane) str(Plane) .d(Plane) .normal(Plane) .x(Plane) .y(Plane) .z(Plane)
	""",
	"Rect2": """
		new(Rect2i) new(Vector2,Vector2) new(float,float,float,float) abs(Rect2) encloses(Rect2,Rect2)
		expand(Rect2,Vector2) get_area(Rect2) get_center(Rect2) get_support(Rect2,Vector2) grow(Rect2,float)
		grow_individual(Rect2,float,float,float,float) grow_side(Rect2,eye,float) has_area(Rect2)
		has_point(Rect2,Vector2) intersection(Rect2,Rect2) intersects(Rect2,Rect2,bool) is_equal_approx(Rect2,Rect2)
		is_finite(Rect2) merge(Rect2,Rect2) mul(Rect2,Transform2D) equals(Rect2,Rect2) str(Rect2) .end(Rect2)
		.position(Rect2) .size(Rect2)
	""",
	"Rect2i": """
		new(Rect2) new(Vector2i,Vector2i) new(int,int,int,int) abs(Rect2i) encloses(Rect2i,Rect2i)
		expand(Rect2i,Vector2i) get_area(Rect2i) get_center(Rect2i) grow(Rect2i,int)
		grow_individual(Rect2i,int,int,int,int) grow_side(Rect2i,eye,int) has_area(Rect2i) has_point(Rect2i,Vector2i)
		intersection(Rect2i,Rect2i) intersects(Rect2i,Rect2i) merge(Rect2i,Rect2i) equals(Rect2i,Rect2i) str(Rect2i)
		.end(Rect2i) .position(Rect2i) .size(Rect2i)
	""",
	"Color": """
		new(String) new(String,float) new(float,float,float) new(float,float,float,float) blend(Color,Color)
		clamp(Color,Color,Color) darkened(Color,float) from_hsv(Color,part,part,part,part)
		from_ok_hsl(Color,part,part,part,part) from_rgba8(Color,int,int,int,int) from_rgbe9995(Color,bits)
		from_string(Color,String,Color) get_luminance(Color) hex(Color,bits) hex64(Color,bits) html(Color,String)
		html_is_valid(Color,String) inverted(Color) is_equal_approx(Color,Color) lerp(Color,Color,float)
		lightened(Color,float) linear_to_srgb(Color) srgb_to_linear(Color) to_abgr32(Color) to_abgr64(Color)
		to_argb32(Color) to_argb64(Color) to_html(Color,bool) to_rgba32(Color) to_rgba64(Color) mul(Color,Color)
		mul(Color,float) add(Color,Color) sub(Color,Color) div(Color,Color) div(Color,float) equals(Color,Color)
		neg(Color) str(Color) .a8(Color) .b8(Color) .g8(Color) .h(Color) .ok_hsl_h(Color) .ok_hsl_l(Color)
		.ok_hsl_s(Color) .r8(Color) .s(Color) .v(Color)
	""",
	"Projection": """
		new(Transform3D) new(Vector4,Vector4,Vector4,Vector4) create_depth_correction(Projection,bool)
		create_fit_aabb(Projection,AABB) create_for_hmd(Projection,eye,size,size,size,size,size,near,far)
		create_frustum(Projection,near,far,near,far,near,far)
		create_frustum_aspect(Projection,size,size,Vector2,near,far,bool) create_light_atlas_rect(Projection,Rect2)
		create_orthogonal(Projection,near,far,near,far,near,far)
		create_orthogonal_aspect(Projection,size,size,near,far,bool)
		create_perspective(Projection,fov,size,near,far,bool)
		create_perspective_hmd(Projection,fov,size,near,far,bool,eye,size,far) determinant(Projection)
		flipped_y(Projection) get_aspect(Projection) get_far_plane_half_extents(Projection) get_fov(Projection)
		get_fovy(Projection,fov,size) get_lod_multiplier(Projection) get_pixels_per_meter(Projection,int)
		get_projection_plane(Projection,order) get_viewport_half_extents(Projection) get_z_far(Projection)
		get_z_near(Projection) inverse(Projection) is_orthogonal(Projection) jitter_offseted(Projection,Vector2)
		perspective_znear_adjusted(Projection,near) mul(Projection,Projection) mul(Projection,Vector4)
		equals(Projection,Projection) str(Projection)
	""",
	"Geometry2D": """
		bresenham_line(Geometry2D,Vector2i,Vector2i) convex_hull(Geometry2D,polygon)
		get_closest_point_to_segment(Geometry2D,Vector2,Vector2,Vector2)
		get_closest_point_to_segment_uncapped(Geometry2D,Vector2,Vector2,Vector2)
		get_closest_points_between_segments(Geometry2D,Vector2,Vector2,Vector2,Vector2)
		is_point_in_circle(Geometry2D,Vector2,Vector2,float) is_point_in_polygon(Geometry2D,Vector2,polygon)
		is_polygon_clockwise(Geometry2D,polygon) line_intersects_line(Geometry2D,Vector2,Vector2,Vector2,Vector2)
		point_is_inside_triangle(Geometry2D,Vector2,Vector2,Vector2,Vector2)
		segment_intersects_circle(Geometry2D,Vector2,Vector2,Vector2,size)
		segment_intersects_segment(Geometry2D,Vector2,Vector2,Vector2,Vector2)
	""",
	"Geometry3D": """
		build_box_planes(Geometry3D,Vector3) build_capsule_planes(Geometry3D,size,size,sides,eye,eye)
		build_cylinder_planes(Geometry3D,size,size,sides,eye) clip_polygon(Geometry3D,outline,Plane)
		compute_convex_mesh_points(Geometry3D,planes) get_closest_point_to_segment(Geometry3D,Vector3,Vector3,Vector3)
		get_closest_point_to_segment_uncapped(Geometry3D,Vector3,Vector3,Vector3)
		get_closest_points_between_segments(Geometry3D,Vector3,Vector3,Vector3,Vector3)
		get_triangle_barycentric_coords(Geometry3D,Vector3,Vector3,Vector3,Vector3)
		ray_intersects_triangle(Geometry3D,Vector3,Vector3,Vector3,Vector3,Vector3)
		segment_intersects_convex(Geometry3D,Vector3,Vector3,planes)
		segment_intersects_cylinder(Geometry3D,Vector3,Vector3,size,size)
		segment_intersects_sphere(Geometry3D,Vector3,Vector3,Vector3,size)
		segment_intersects_triangle(Geometry3D,Vector3,Vector3,Vector3,Vector3,Vector3)
	""",
	"global": """
		abs(float) absf(float) absi(int) acos(float) acosh(float) angle_difference(float,float) asin(float) asinh(float)
		atan(float) atan2(float,float) atanh(float) bezier_derivative(float,float,float,float,float)
		bezier_interpolate(float,float,float,float,float) ceil(float) ceilf(float) ceili(float) clamp(float,float,float)
		clampf(float,float,float) clampi(int,int,int) cos(float) cosh(float)
		cubic_interpolate(float,float,float,float,float) cubic_interpolate_angle(float,float,float,float,float)
		cubic_interpolate_angle_in_time(float,float,float,float,float,float,float,float)
		cubic_interpolate_in_time(float,float,float,float,float,float,float,float) db_to_linear(float) deg_to_rad(float)
		ease(float,float) exp(float) floor(float) floorf(float) floori(float) fmod(float,float) fposmod(float,float)
		inverse_lerp(float,float,float) is_equal_approx(float,float) is_finite(float) is_inf(float) is_nan(float)
		is_zero_approx(float) lerp(float,float,float) lerp_angle(float,float,float) lerpf(float,float,float)
		linear_to_db(float) log(float) max(float,float,float) maxf(float,float) maxi(int,int) min(float,float,float)
		minf(float,float) mini(int,int) move_toward(float,float,float) nearest_po2(int) pingpong(float,float)
		posmod(int,sides) pow(float,float) rad_to_deg(float) remap(float,float,float,float,float)
		rotate_toward(float,float,float) round(float) roundf(float) roundi(float) sign(float) signf(float) signi(int)
		sin(float) sinh(float) smoothstep(float,float,float) snapped(float,float) snappedf(float,float)
		snappedi(float,int) sqrt(float) step_decimals(float) tan(float) tanh(float) wrap(float,float,float)
		wrapf(float,float,float) wrapi(int,int,int) abs(Vector2) sign(Vector2) floor(Vector2) round(Vector2)
		ceil(Vector2) snapped(Vector2,Vector2) abs(Vector3) sign(Vector3) floor(Vector3) round(Vector3) ceil(Vector3)
		snapped(Vector3,Vector3) abs(Vector3i) sign(Vector3i) floor(Vector3i) round(Vector3i) ceil(Vector3i)
		snapped(Vector3i,Vector3i) abs(Vector4) sign(Vector4) floor(Vector4) round(Vector4) ceil(Vector4)
		snapped(Vector4,Vector4) lerp(Vector3,Vector3,part) lerp(Color,Color,part) lerp(Quaternion,Quaternion,part)
		lerp(Transform3D,Transform3D,part) lerp(turn,turn,part) str(float)
	""",
}

func make_pools():
	var tilt = Basis.from_euler(Vector3(0.4, -2.2, 1.3))
	var sheared = Basis(Vector3(2, 0.5, 0), Vector3(-1, 3, 0.25), Vector3(0.5, 1, -1.5))
	return {
		"bool": [true, false], "int": [0, 1, -1, 7, -12, 300], "order": [0, 1, 2, 3, 4, 5], "eye": [0, 1, 2], "sides": [3, 4],
		"float": [0.0, 1.0, -1.0, 0.5, -2.5, 0.3125, 3.75, 100.125], "part": [0.0, 0.125, 0.4375, 0.75, 0.9375, 1.0],
		"size": [0.75, 1.5, 4.0], "near": [0.125, 0.5], "far": [8.0, 20.0], "fov": [35.0, 110.0], "bits": [0x12345678, 0xfedcba98],
		"String": ["#f80", "12345678", "dark olive-green", "#abcd", "nonsense"],
		"Vector2": [Vector2(), Vector2(1, 0), Vector2(-2.5, 0.5), Vector2(3, 4), Vector2(0.25, -1.75), Vector2(-1.5, -1.5)],
		"Vector3": [Vector3(), Vector3(0, 1, 0), Vector3(-2.5, 0.5, 1.5), Vector3(3, 4, -2), Vector3(0.25, -1.75, 0.25), Vector3(-1.5, -1.5, -1.5), Vector3(2, -0.5, 0.75)],
		"Vector4": [Vector4(), Vector4(0, 1, 0, 0), Vector4(-2.5, 0.5, 1.5, 1.5), Vector4(3, 4, -12, 0.25)],
		"Vector2i": [Vector2i(), Vector2i(-7, 2), Vector2i(3, 3), Vector2i(4, -9)], "odd2": [Vector2i(-3, 5)],
		"Vector3i": [Vector3i(), Vector3i(-7, 2, 2), Vector3i(4, -9, 11)], "odd3": [Vector3i(-3, 5, 7)],
		"Vector4i": [Vector4i(), Vector4i(-7, 2, 2, -7), Vector4i(4, -9, 11, 1)], "odd4": [Vector4i(-3, 5, 7, -1)],
		"unit2": [Vector2.UP, Vector2(0.6, -0.8)], "unit3": [Vector3.UP, Vector3.DOWN, Vector3.RIGHT, Vector3(2, -3, 6) / 7],
		"turn": [Basis(), tilt, Basis(Vector3.UP, 2.5), Basis(Vector3.RIGHT, -2), Basis(Vector3(0, 1, 0), Vector3(0, 0, 1), Vector3(1, 0, 0))],
		"Basis": [Basis(), tilt, sheared, tilt.scaled(Vector3(2, 2, 2)), Basis.FLIP_Y],
		"Quaternion": [Quaternion(), Quaternion(tilt), -Quaternion(Vector3.UP, 2.5), Quaternion(0.5, -0.5, 0.5, 0.5), Quaternion(Vector3.RIGHT, 0.3)],
		"Transform2D": [Transform2D(), Transform2D(2.5, Vector2(1, -2)), Transform2D(-0.5, Vector2(2, -3), 0.25, Vector2(4, 1))],
		"Transform3D": [Transform3D(), Transform3D(tilt, Vector3(1, -2, 3)), Transform3D(sheared, Vector3(0.5, 0, -4))],
		"AABB": [AABB(Vector3(-1, -1, -1), Vector3(2, 2, 2)), AABB(Vector3(1, 0, -3), Vector3(2, 4, 5)), AABB(Vector3(-3, -2, -2), Vector3(7, 7, 4)), AABB(Vector3(), Vector3(1, 0, 2))],
		"Rect2": [Rect2(), Rect2(-1, -1, 2, 2), Rect2(1, 0, 2.5, 4), Rect2(-3, -2, 7, 7)],
		"Rect2i": [Rect2i(), Rect2i(-1, -1, 3, 3), Rect2i(2, 0, 3, 4), Rect2i(-7, -9, 15, 15)],
		"Plane": [Plane(0, 1, 0, 0), Plane(Vector3(2, -3, 6) / 7, 0.5), Plane(-1, 0, 0, 1.25), Plane(0, 0.6, 0.8, -1)],
		"Color": [Color(), Color(1, 1, 1, 0), Color(0.9, 0.2, 0.7, 0.5), Color(0.02, 0.6, 0.3), Color(0.3, 0.1, 1, 0.25), Color(1, 0.5, 0)],
		"Projection": [Projection.create_perspective(70, 1.5, 0.25, 10), Projection.create_orthogonal(-2, 3, -1, 4, 0.5, 20), Projection.create_frustum(-1, 0.5, -0.25, 0.75, 0.5, 8)],
		"polygon": [PackedVector2Array([Vector2(-2, -2), Vector2(4, -3), Vector2(1, 0.5), Vector2(3, 4), Vector2(-3, 2)]), PackedVector2Array([Vector2(0, 0), Vector2(0, 2), Vector2(2, 2), Vector2(2, 0), Vector2(1, 0)])],
		"outline": [PackedVector3Array([Vector3(-2, -2, 0), Vector3(4, -3, 1), Vector3(3, 4, 2), Vector3(-3, 2, -1)])],
		"planes": [Array(Geometry3D.build_box_planes(Vector3(1, 0.75, 1.25))), Array(Geometry3D.build_cylinder_planes(1.25, 2, 5))],
		"Geometry2D": [Geometry2D], "Geometry3D": [Geometry3D],
	}

func show(value):
	if value is Array: return "[" + ", ".join(value.map(show)) + "]"
	return "null" if value is Object else var_to_str(value)

func source_of(type, method, names):
	if method in OPERATORS: return OPERATORS[method]
	if method == "new": return "%s(%s)" % [type, ",".join(names)]
	if type == "global": return "%s(%s)" % [method, ",".join(names)]
	if method[0] == ".": return "a" + method
	return "a.%s(%s)" % [method, ",".join(names.slice(1))]

func _ready():
	var pools = make_pools()
	var lines = []
	for pool in pools: lines.append("pool %s = %s" % [pool, show(pools[pool])])
	var rng = RandomNumberGenerator.new()
	rng.seed = 1
	for type in CALLS:
		for entry in CALLS[type].replace("\n", " ").replace("\t", "").split(" ", false):
			var method = entry.get_slice("(", 0)
			var kinds = Array(entry.get_slice("(", 1).trim_suffix(")").split(","))
			var names = "abcdefghijk".left(kinds.size()).split("")
			var expression = Expression.new()
			expression.parse(source_of(type, method, names), names)
			var seen = {}
			for attempt in (14 if type.begins_with("Geometry") or "ok_hsl" in method else 5):
				var picks = kinds.map(func(kind): return rng.randi() % pools[kind].size())
				if picks in seen: continue
				seen[picks] = true
				var values = []
				var labels = []
				for i in kinds.size():
					values.append(pools[kinds[i]][picks[i]])
					labels.append("%s:%d" % [kinds[i], picks[i]])
				var result = expression.execute(values, null, false)
				if not expression.has_execute_failed():
					lines.append("%s.%s %s = %s" % [type, method.trim_prefix("."), " ".join(labels), show(result)])
	print("\n".join(lines))
	get_tree().quit()
