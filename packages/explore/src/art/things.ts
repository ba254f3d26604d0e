// What the hero finds. Each is painted round the middle of its tile, and has a shape of its own.
import { box, glow, INK, oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import type { Loot } from '../generate/level.ts';
import { darker, dot, lighter, polyline, rectangle, SHADOW } from './strokes.ts';

export const DISK_COLOUR = '#62e4ff';
export const EXIT_COLOUR = '#6dffa8';

/** A floppy disk. It floats, so its shadow and halo are painted apart. */
export function paintDisk(pen: Pen): void {
  const outline = [-0.32, -0.32, 0.2, -0.32, 0.32, -0.2, 0.32, 0.32, -0.32, 0.32, -0.32, -0.32];
  polyline(pen, outline, '#ffffff', 0.15);
  polyline(pen, outline, INK, 0.07);
  polygon(pen, outline, '#3d6df2');
  box(pen, -0.17, -0.32, 0.33, 0.22, 0.02, '#d5dcec');
  rectangle(pen, 0.04, -0.28, 0.07, 0.14, INK);
  box(pen, -0.23, 0, 0.46, 0.32, 0.03, '#fffbe6');
  rectangle(pen, -0.23, 0, 0.46, 0.06, '#ff6b6b');
  for (const y of [0.14, 0.23]) polyline(pen, [-0.16, y, 0.16, y], '#8b93ad', 0.025);
}

export function paintHalo(pen: Pen): void {
  glow(pen, 0, 0, 1, DISK_COLOUR, 0.85);
  oval(pen, 0, 0.36, 0.28, 0.09, SHADOW);
}

const CHESTS = {
  common: { body: '#a06a3c', band: '#5c5468', studs: 0 },
  uncommon: { body: '#3b7fc4', band: '#dbe4f2', studs: 1 },
  rare: { body: '#8a45c9', band: '#ffd24d', studs: 3 },
};

/** Better chests also have more points on the lid, for those who cannot tell the colours apart. */
export function paintChest(pen: Pen, loot: Loot, isOpen: boolean): void {
  const { body, band, studs } = CHESTS[loot];
  oval(pen, 0.03, 0.32, 0.46, 0.13, SHADOW);
  const lid = isOpen ? -0.46 : -0.32;
  for (let stud = 0; stud < studs; stud++) {
    const x = (stud - (studs - 1) / 2) * 0.22;
    polygon(pen, [x - 0.09, lid, x, lid - 0.17, x + 0.09, lid], band);
  }
  box(pen, -0.41, lid - 0.03, 0.82, 0.39 - lid, 0.12, INK);
  box(pen, -0.37, lid, 0.74, 0.28, 0.1, isOpen ? darker(body, 0.4) : lighter(body, 0.18));
  box(pen, -0.37, 0, 0.74, 0.32, 0.06, body);
  for (const x of [-0.28, 0.19]) {
    rectangle(pen, x, isOpen ? 0 : lid, 0.09, isOpen ? 0.32 : 0.64, band);
  }
  if (isOpen) return;
  box(pen, -0.1, -0.11, 0.2, 0.24, 0.05, INK);
  box(pen, -0.07, -0.08, 0.14, 0.18, 0.04, '#ffd24d');
  dot(pen, 0, 0, 0.028, INK);
}

export function paintStart(pen: Pen): void {
  oval(pen, 0.03, 0.22, 0.85, 0.52, SHADOW);
  oval(pen, 0, 0.18, 0.8, 0.5, '#5d6078');
  oval(pen, 0, 0.1, 0.8, 0.5, '#b9bdd0');
  oval(pen, 0, 0.1, 0.6, 0.36, '#7f86a6');
  oval(pen, 0, 0.1, 0.52, 0.3, '#d9ddec');
  for (let light = 0; light < 8; light++) {
    const angle = (light * Math.PI) / 4;
    oval(pen, Math.cos(angle) * 0.7, 0.1 + Math.sin(angle) * 0.43, 0.045, 0.035, DISK_COLOUR);
  }
}

/** The gate that reads the disks. It is barred until all are found. */
export function paintExit(pen: Pen, isOpen: boolean): void {
  const arch = (colour: string, half: number, top: number): void => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.roundRect(-half, top, half * 2, 0.3 - top, [half, half, 0.02, 0.02]);
    pen.fill();
  };
  if (isOpen) glow(pen, 0, -0.25, 1.25, EXIT_COLOUR, 0.9);
  oval(pen, 0.05, 0.38, 0.9, 0.22, SHADOW);
  arch(INK, 0.72, -1.19);
  arch('#cfd3e4', 0.68, -1.15);
  arch('#8d93b0', 0.53, -1);
  arch(isOpen ? '#1fbf7a' : '#2b2a48', 0.45, -0.92);
  if (isOpen) {
    arch(EXIT_COLOUR, 0.34, -0.78);
    arch('#eafff2', 0.2, -0.56);
  } else {
    for (const x of [-0.25, 0, 0.25])
      polyline(pen, [x, 0.28, x, Math.abs(x) * 0.4 - 0.87], '#6b7094', 0.06);
    box(pen, -0.17, -0.42, 0.34, 0.34, 0.05, '#3d6df2');
    rectangle(pen, -0.11, -0.24, 0.22, 0.16, '#fffbe6');
  }
  box(pen, -0.82, 0.22, 1.64, 0.24, 0.08, INK);
  box(pen, -0.78, 0.25, 1.56, 0.16, 0.06, '#b9bdd0');
  polygon(pen, [0, -1.27, 0.13, -1.1, 0, -0.93, -0.13, -1.1], isOpen ? EXIT_COLOUR : '#ffb454');
}
