/** The keys under which resources hold their render data. Being symbols, they cannot collide with a script's members. */
export const MESH_DATA: unique symbol = /* @__PURE__ */ Symbol('mesh data');
export const MATERIAL_DATA: unique symbol = /* @__PURE__ */ Symbol('material data');
export const TEXTURE_DATA: unique symbol = /* @__PURE__ */ Symbol('texture data');
export const ENVIRONMENT_DATA: unique symbol = /* @__PURE__ */ Symbol('environment data');
