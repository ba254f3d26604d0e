import type { Manifest, Runtime } from './wire.ts';

/**
 * The SDK's `python/` folder. A page that bundles Playleaf itself serves a copy of that folder and
 * names it in `<meta name="playleaf-python" content="…">`.
 */
export function pythonFolder(): URL {
  const named = document.querySelector<HTMLMetaElement>('meta[name="playleaf-python"]')?.content;
  if (named) return new URL(named.replace(/\/?$/, '/'), document.baseURI);
  // This module is in `chunks/`. The variable keeps bundlers from taking the folder for an asset.
  const here = import.meta.url;
  return new URL('../python/', here);
}

async function get(url: URL, cache: RequestCache): Promise<Response> {
  const response = await fetch(url, { cache });
  if (!response.ok) throw new Error(`${url.href} answered ${response.status}.`);
  return response;
}

export async function fetchManifest(folder: URL): Promise<Manifest> {
  return (await get(new URL('manifest.json', folder), 'no-cache')).json() as Promise<Manifest>;
}

/** `onProgress` hears the share that has arrived. */
export async function fetchRuntime(
  folder: URL,
  { files }: Manifest,
  onProgress: (share: number) => void,
): Promise<Runtime> {
  const total = files.worker.bytes + files.wasm.bytes + files.stdlib.bytes;
  let arrived = 0;
  const load = async ({ name }: { name: string }): Promise<ArrayBuffer> => {
    // Names hold a hash of the content, so a cached copy is never stale.
    const { body } = await get(new URL(name, folder), 'force-cache');
    const count = new TransformStream<Uint8Array, BufferSource>({
      transform(chunk, controller): void {
        onProgress((arrived += chunk.length) / total);
        controller.enqueue(chunk as BufferSource);
      },
    });
    const plain = body!.pipeThrough(count).pipeThrough(new DecompressionStream('gzip'));
    return new Response(plain).arrayBuffer();
  };
  const [worker, wasm, stdlib] = await Promise.all([
    load(files.worker),
    load(files.wasm),
    load(files.stdlib),
  ]);
  return { worker, wasm, stdlib };
}
