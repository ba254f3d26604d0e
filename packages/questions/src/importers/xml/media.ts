// Puts the pictures and sounds that came with a file into its questions, as data addresses.
import type { Findings } from '../../reading/findings.ts';

const MEDIA_TYPES = new Map(
  Object.entries({
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    svg: 'image/svg+xml',
    webp: 'image/webp',
    avif: 'image/avif',
    bmp: 'image/bmp',
    mp3: 'audio/mpeg',
    m4a: 'audio/mp4',
    ogg: 'audio/ogg',
    wav: 'audio/wav',
  }),
);
/** For files with no telling name: how each kind starts in base64. */
const STARTS = Object.entries({ iVBOR: 'image/png', '/9j/': 'image/jpeg', R0lGO: 'image/gif' });

/** Finds a file by the decoded path in a `src` attribute, and gives its data address. */
export type FindFile = (path: string) => string | undefined;

export function mediaType(name: string): string | undefined {
  return MEDIA_TYPES.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
}

export function dataAddress(name: string, base64: string): string | undefined {
  const data = base64.replace(/[^\w+/=]+/g, '');
  const type = STARTS.find(([start]) => data.startsWith(start))?.[1] ?? mediaType(name);
  return type && data ? `data:${type};base64,${data}` : undefined;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function decodePath(address: string): string {
  const path = address.split(/[?#]/)[0]!.replaceAll('&amp;', '&').replaceAll('\\', '/');
  try {
    return decodeURIComponent(path).normalize('NFC');
  } catch {
    return path;
  }
}

/** A file that is not found stays as it is, and is reported when the HTML is sanitised. */
export function embedFiles(html: string, find: FindFile, findings: Findings): string {
  return html.replace(
    /\bsrc ?= ?(["'])(?!data:|https?:)(.{1,1000}?)\1/gi,
    (whole, _, address: string) => {
      const data = find(decodePath(address));
      return data ? `src="${findings.embed(data)}"` : whole;
    },
  );
}
