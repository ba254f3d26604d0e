/** A page script that hides the name of emulated WebGL, so that games use it as they would a GPU. */
export const POSE_AS_GPU = `{
  const { getExtension } = WebGLRenderingContext.prototype;
  WebGLRenderingContext.prototype.getExtension = function (name) {
    return name === 'WEBGL_debug_renderer_info' ? null : getExtension.call(this, name);
  };
}`;
