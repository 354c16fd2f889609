import type { SurfaceData } from '../data/surface-data.ts';

/** A deformer's GPU side for one batch. */
export interface DeformerBinding {
  /** WGSL that defines `fn deform`, and declares its bindings in group 3. */
  readonly code: string;
  readonly defines: readonly string[];
  readonly layout: readonly GPUBindGroupLayoutEntry[];
  /** The resources for `layout`. A new array rebuilds the bind group. */
  readonly entries: readonly GPUBindGroupEntry[];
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
