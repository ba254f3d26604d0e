import { autoDetectRenderer, Ticker, type Renderer } from 'pixi.js';
// Without this, pixi builds functions from text, which a strict CSP refuses.
import 'pixi.js/unsafe-eval';

/** Browsers allow about 16 WebGL contexts a page, and the page may want some for itself. */
const MAX_WEBGL = 6;
let webglCount = 0;
let gpuWasFound: boolean | undefined;

/** WebGL that the CPU emulates is far slower than a 2D canvas, and not every browser owns up to it. */
function findGpu(): boolean {
  const gl = document
    .createElement('canvas')
    .getContext('webgl', { failIfMajorPerformanceCaveat: true });
  const info = gl?.getExtension('WEBGL_debug_renderer_info');
  const name = info ? String(gl!.getParameter(info.UNMASKED_RENDERER_WEBGL)) : '';
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null && !/swiftshader|llvmpipe|softpipe|basic render/i.test(name);
}

export interface OpenRenderer {
  renderer: Renderer;
  close(): void;
}

/** WebGL while contexts last and a real GPU is there, and a 2D canvas otherwise. */
export async function openRenderer(allowWebgl: boolean): Promise<OpenRenderer> {
  // Stages draw on demand. pixi's own clock would wake the page on every frame.
  Ticker.system.autoStart = false;
  const counted = allowWebgl && webglCount < MAX_WEBGL && (gpuWasFound ??= findGpu()) ? 1 : 0;
  webglCount += counted;
  const open = (preference: ('webgl' | 'canvas')[]): Promise<Renderer> =>
    autoDetectRenderer({
      preference,
      skipExtensionImports: true,
      background: 0x07080d,
      width: 1,
      height: 1,
    });
  const renderer = await (counted
    ? open(['webgl', 'canvas']).catch(() => open(['canvas']))
    : open(['canvas']));
  return {
    renderer,
    close: () => {
      webglCount -= counted;
      renderer.destroy({ removeView: true });
    },
  };
}
