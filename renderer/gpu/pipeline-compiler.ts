import { push_error } from '../../engine/log.ts';

/** A pipeline that may still be compiling. */
export interface Pipeline {
  /** Null until it is ready, and for good if it failed. */
  ready: GPURenderPipeline | null;
  failed: boolean;
}

/** Takes a compile error and its place in the module; line 0 for an error that has none. */
export type ErrorReport = (message: string, line: number, column: number) => void;

/** Compiles pipelines without holding up the frame. */
export class PipelineCompiler {
  /** Compiles at once instead, for frames that are stepped by hand and must be whole. */
  immediate = false;
  /** The pipelines that are compiling or, made at once, are not yet known to be valid. */
  readonly pending = new Set<Promise<void>>();
  readonly #device: GPUDevice;
  readonly #on_settled: () => void;
  #lost = false;

  constructor(device: GPUDevice, on_settled: () => void) {
    this.#device = device;
    this.#on_settled = on_settled;
    device.lost.then(() => {
      this.#lost = true;
    });
  }

  /** A module whose errors are left for `compile` to report. */
  module(code: string): GPUShaderModule {
    this.#device.pushErrorScope('validation');
    const module = this.#device.createShaderModule({ code });
    this.#device.popErrorScope().catch(() => null);
    return module;
  }

  compile(descriptor: GPURenderPipelineDescriptor, report?: ErrorReport): Pipeline {
    const device = this.#device;
    const pipeline: Pipeline = { ready: null, failed: false };
    let work: Promise<void>;
    if (this.immediate) {
      device.pushErrorScope('validation');
      pipeline.ready = device.createRenderPipeline(descriptor);
      work = device.popErrorScope().then((error) => {
        if (error) throw error;
      });
    } else {
      work = device.createRenderPipelineAsync(descriptor).then((ready) => {
        pipeline.ready = ready;
      });
    }
    const settled: Promise<void> = work
      .catch(async (error: Error) => {
        pipeline.ready = null;
        pipeline.failed = true;
        this.#on_settled();
        const info = await descriptor.vertex.module.getCompilationInfo().catch(() => null);
        if (this.#lost) return;
        const first = info?.messages.find(({ type }) => type === 'error');
        const { message } = first ?? error;
        if (report) report(message, first?.lineNum ?? 0, first?.linePos ?? 0);
        else push_error(`A shader did not compile, at line ${first?.lineNum ?? 0}: ${message}`);
      })
      .then(() => {
        this.pending.delete(settled);
        this.#on_settled();
      });
    this.pending.add(settled);
    return pipeline;
  }

  /** Reports the error of a frame that used unproven pipelines, unless one of those is to blame. */
  async excuse(scope: Promise<GPUError | null>): Promise<void> {
    const error = await scope.catch(() => null);
    if (error && !/Invalid RenderPipeline/i.test(error.message)) push_error(`WebGPU: ${error.message}`);
  }

  /** Resolves when nothing is compiling. */
  async settled(): Promise<void> {
    while (this.pending.size > 0) await Promise.all(this.pending);
  }
}
