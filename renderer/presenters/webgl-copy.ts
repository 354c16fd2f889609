// One triangle covers the target. The canvas has its first row at the top, and a framebuffer at the bottom.
const VERTEX_SHADER = `#version 300 es
out vec2 uv;
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  uv = vec2(corner.x, 1.0 - corner.y);
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D picture;
in vec2 uv;
out vec4 color;
void main() { color = texture(picture, uv); }`;

/** Copies a canvas into a WebGL2 framebuffer, with its sRGB values and its premultiplied alpha unchanged. */
export class WebGLCopy {
  readonly gl: WebGL2RenderingContext;
  readonly #listening = new AbortController();
  #width = 0;
  #height = 0;

  static async create(on_lost: () => void): Promise<WebGLCopy> {
    const gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
    if (!gl) throw new Error('This browser can reach the headset neither through WebGPU nor through WebGL2.');
    // This may move the context to the headset's GPU, so nothing is made in it before.
    await gl.makeXRCompatible();
    return new WebGLCopy(gl, on_lost);
  }

  private constructor(gl: WebGL2RenderingContext, on_lost: () => void) {
    this.gl = gl;
    gl.canvas.addEventListener('webglcontextlost', on_lost, { signal: this.#listening.signal });
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, VERTEX_SHADER],
      [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
    ] as const) {
      const shader = gl.createShader(type) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  }

  draw(canvas: HTMLCanvasElement, framebuffer: WebGLFramebuffer | null): void {
    const { gl } = this;
    const { width, height } = canvas;
    if (width !== this.#width || height !== this.#height) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      this.#width = width;
      this.#height = height;
    }
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.viewport(0, 0, width, height);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  /** A page may have only a few contexts, so this one does not wait for the garbage collector. */
  close(): void {
    this.#listening.abort();
    if (!this.gl.isContextLost()) this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
