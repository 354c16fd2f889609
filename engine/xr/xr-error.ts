import { push_error } from '../log.ts';

/** The name of a result code in the OpenXR specification. */
export type XRResultCode = `XR_ERROR_${string}`;

/** An XR request that failed. */
export class XRError extends Error {
  override readonly name = 'XRError';
  /** What an OpenXR runtime would have returned, such as `'XR_ERROR_SESSION_LOST'`. */
  readonly code: XRResultCode;

  constructor(code: XRResultCode, message: string, options?: ErrorOptions) {
    super(`${message} (${code})`, options);
    this.code = code;
  }
}

/** Reports a failure where Godot logs and carries on. */
export function report_xr_error(code: XRResultCode, message: string): void {
  push_error(new XRError(code, message).message);
}

/** The words of whatever was thrown. */
export function reason_of(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
