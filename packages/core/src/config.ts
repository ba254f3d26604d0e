import { isJsonObject, type Json, type JsonObject } from './json.ts';
import { ProblemError } from './problem.ts';
import { say } from './problems/say.ts';

/** All of a tag's settings and content. */
export interface Config {
  settings: JsonObject;
  /** The text of a question file, or questions in Playleaf's JSON format. */
  questions?: Json;
}

const VERSION = 1;

async function pipe(bytes: BlobPart, through: GenericTransformStream): Promise<ArrayBuffer> {
  return new Response(new Blob([bytes]).stream().pipeThrough(through)).arrayBuffer();
}

/** The value of a `config` attribute: gzipped JSON as base64url, which LMS filters leave alone. */
export async function encodeConfig(config: Config): Promise<string> {
  const json = JSON.stringify({ version: VERSION, ...config });
  const bytes = new Uint8Array(await pipe(json, new CompressionStream('gzip')));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(value: string): Promise<unknown> {
  const binary = atob(value.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
  const isGzip = bytes[0] === 0x1f;
  const plain = isGzip ? await pipe(bytes, new DecompressionStream('gzip')) : bytes;
  return JSON.parse(new TextDecoder().decode(plain));
}

/** Also reads JSON that is not gzipped, and settings written beside `questions` with no wrapper. */
export async function decodeConfig(value: string): Promise<Config> {
  const found = await unpack(value).catch(() => undefined);
  const where = { place: 'config' };
  if (!isJsonObject(found)) {
    const message = say('configDamaged');
    throw new ProblemError('config/damaged', message, where);
  }
  const { version = VERSION, questions, settings, ...loose } = found;
  if (version !== VERSION) {
    const message = say('configNewer');
    throw new ProblemError('config/newer', message, where);
  }
  return { settings: isJsonObject(settings) ? settings : loose, questions };
}
