import { ProblemError } from '@playleaf/core/problem';
import { Unzip, UnzipInflate } from 'fflate';
import { LIMITS, megabytes, moreThan, overLimit } from '../../limits.ts';
import { say } from '../../problems/say.ts';

/** Small, since one step may unpack to a thousand times its size before it can be counted. */
const STEP = 8192;

export interface Archive {
  /** Every path, unpacked or not. */
  paths: string[];
  files: Map<string, Uint8Array>;
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

function damaged(): ProblemError {
  const message = say('damagedZip');
  return new ProblemError('file/damaged', message);
}

/** Counts what really comes out, and not the sizes that the archive states. */
export function unzip(bytes: Uint8Array, isWanted: (path: string) => boolean): Archive {
  const archive: Archive = { paths: [], files: new Map() };
  let unpacked = 0;
  let failure: ProblemError | undefined;
  const tooLarge = overLimit('unpacked', moreThan(megabytes(LIMITS.unpackedBytes), 'unpacked'));
  const stream = new Unzip((file) => {
    const path = file.name.replaceAll('\\', '/').normalize('NFC');
    if (archive.paths.push(path) > LIMITS.zipEntries)
      failure ??= overLimit('entries', moreThan(LIMITS.zipEntries, 'files'));
    if (!isWanted(path) || /(?:^|\/)(?:__MACOSX\/|\.[^./])/.test(path)) return;
    if (unpacked + (file.originalSize ?? 0) > LIMITS.unpackedBytes) failure ??= tooLarge;
    if (failure) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) failure ??= damaged();
      else if ((unpacked += chunk.length) > LIMITS.unpackedBytes) failure ??= tooLarge;
      else if (chunks.push(chunk) && isLast) archive.files.set(path, joined(chunks.splice(0)));
    };
    file.start();
  });
  stream.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && !failure; at += STEP) {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch {
    failure ??= damaged();
  }
  // A zip ends with its list of contents. Without that, whole files may be missing.
  const end = new TextDecoder('latin1').decode(bytes.subarray(-66_000));
  if (!end.includes('PK\x05\x06')) failure ??= damaged();
  if (failure) throw failure;
  return archive;
}
