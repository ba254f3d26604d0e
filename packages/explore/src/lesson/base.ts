// A lesson that came from a file carries the file's address on its first line, for its relative links.

const BASE = /^<base href="([^"\n]*)">\n/;

export function withBase(lesson: string, address: string): string {
  return /^https?:/.test(address)
    ? `<base href="${address.replaceAll('"', '%22')}">\n${lesson}`
    : lesson;
}

export function takeBase(lesson: string): { base?: string; text: string } {
  return { base: BASE.exec(lesson)?.[1], text: lesson.replace(BASE, '') };
}
