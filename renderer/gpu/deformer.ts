import type { SurfaceData } from '../data/surface-data.ts';

/** A deformer's GPU side for one batch. */
export interface DeformerBinding {
  /** WGSL that defines `fn deform(copy: u32)` over `shaders/built-ins.wgsl`, and reads `buffer` at group 2, binding 0. */
  readonly code: string;
  readonly defines: readonly string[];
  /** A storage buffer. `update` may replace it. */
  readonly buffer: GPUBuffer;
  /** Sends what changed; called once a frame. */
  update?(): void;
  release(): void;
}

/** Moves or repeats vertices before the material sees them. Instances batch only if they share their deformer. */
export interface Deformer {
  /** How many times each instance is drawn; absent for once. */
  readonly copies?: number;
  /** Null leaves this surface as it is. */
  bind(device: GPUDevice, surface: SurfaceData): DeformerBinding | null;
}
