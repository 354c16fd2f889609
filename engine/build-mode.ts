declare const process: { env: { NODE_ENV?: string } };

function is_development(): boolean {
  try {
    // Bundlers replace this expression; a page without one has no `process` and counts as development.
    return process.env.NODE_ENV !== 'production';
  } catch {
    return true;
  }
}

/** True unless `NODE_ENV` is `production`. Development builds freeze math values, so that a lost write throws. */
export const DEVELOPMENT: boolean = /* @__PURE__ */ is_development();
