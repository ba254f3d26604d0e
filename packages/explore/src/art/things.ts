// What the hero finds. Each is painted round the middle of its tile, and has a shape of its own.
import type { Loot } from '../generate/level.ts';
import { box, darker, glow, lighter, line, oval, SHADOW, shape, type Brush } from './brush.ts';

export const INK = '#231c38';
export const DISK_COLOUR = '#62e4ff';
export const EXIT_COLOUR = '#6dffa8';

/** A floppy disk. It floats, so its shadow and halo are painted apart. */
export function paintDisk(brush: Brush): void {
  const outline = [-0.32, -0.32, 0.2, -0.32, 0.32, -0.2, 0.32, 0.32, -0.32, 0.32, -0.32, -0.32];
  line(brush, '#ffffff', 0.15, outline);
  line(brush, INK, 0.07, outline);
  shape(brush, '#3d6df2', outline);
  box(brush, '#d5dcec', [-0.17, -0.32, 0.33, 0.22, 0.02]);
  box(brush, INK, [0.04, -0.28, 0.07, 0.14]);
  box(brush, '#fffbe6', [-0.23, 0, 0.46, 0.32, 0.03]);
  box(brush, '#ff6b6b', [-0.23, 0, 0.46, 0.06]);
  for (const y of [0.14, 0.23]) line(brush, '#8b93ad', 0.025, [-0.16, y, 0.16, y]);
}

export function paintHalo(brush: Brush): void {
  glow(brush, DISK_COLOUR, 0, 0, 1, 0.85);
  oval(brush, SHADOW, 0, 0.36, 0.28, 0.09);
}

const CHESTS = {
  common: { body: '#a06a3c', band: '#5c5468', studs: 0 },
  uncommon: { body: '#3b7fc4', band: '#dbe4f2', studs: 1 },
  rare: { body: '#8a45c9', band: '#ffd24d', studs: 3 },
};

/** Better chests also have more points on the lid, for those who cannot tell the colours apart. */
export function paintChest(brush: Brush, loot: Loot, isOpen: boolean): void {
  const { body, band, studs } = CHESTS[loot];
  oval(brush, SHADOW, 0.03, 0.32, 0.46, 0.13);
  const lid = isOpen ? -0.46 : -0.32;
  for (let stud = 0; stud < studs; stud++) {
    const x = (stud - (studs - 1) / 2) * 0.22;
    shape(brush, band, [x - 0.09, lid, x, lid - 0.17, x + 0.09, lid]);
  }
  box(brush, INK, [-0.41, lid - 0.03, 0.82, 0.39 - lid, 0.12]);
  box(brush, isOpen ? darker(body, 0.4) : lighter(body, 0.18), [-0.37, lid, 0.74, 0.28, 0.1]);
  box(brush, body, [-0.37, 0, 0.74, 0.32, 0.06]);
  for (const x of [-0.28, 0.19]) {
    box(brush, band, [x, isOpen ? 0 : lid, 0.09, isOpen ? 0.32 : 0.64]);
  }
  if (isOpen) return;
  box(brush, INK, [-0.1, -0.11, 0.2, 0.24, 0.05]);
  box(brush, '#ffd24d', [-0.07, -0.08, 0.14, 0.18, 0.04]);
  oval(brush, INK, 0, 0, 0.028);
}

export function paintStart(brush: Brush): void {
  oval(brush, SHADOW, 0.03, 0.22, 0.85, 0.52);
  oval(brush, '#5d6078', 0, 0.18, 0.8, 0.5);
  oval(brush, '#b9bdd0', 0, 0.1, 0.8, 0.5);
  oval(brush, '#7f86a6', 0, 0.1, 0.6, 0.36);
  oval(brush, '#d9ddec', 0, 0.1, 0.52, 0.3);
  for (let light = 0; light < 8; light++) {
    const angle = (light * Math.PI) / 4;
    oval(brush, DISK_COLOUR, Math.cos(angle) * 0.7, 0.1 + Math.sin(angle) * 0.43, 0.045, 0.035);
  }
}

/** The gate that reads the disks. It is barred until all are found. */
export function paintExit(brush: Brush, isOpen: boolean): void {
  const arch = (colour: string, half: number, top: number): void => {
    brush.fillStyle = colour;
    brush.beginPath();
    brush.roundRect(-half, top, half * 2, 0.3 - top, [half, half, 0.02, 0.02]);
    brush.fill();
  };
  if (isOpen) glow(brush, EXIT_COLOUR, 0, -0.25, 1.25, 0.9);
  oval(brush, SHADOW, 0.05, 0.38, 0.9, 0.22);
  arch(INK, 0.72, -1.19);
  arch('#cfd3e4', 0.68, -1.15);
  arch('#8d93b0', 0.53, -1);
  arch(isOpen ? '#1fbf7a' : '#2b2a48', 0.45, -0.92);
  if (isOpen) {
    arch(EXIT_COLOUR, 0.34, -0.78);
    arch('#eafff2', 0.2, -0.56);
  } else {
    for (const x of [-0.25, 0, 0.25])
      line(brush, '#6b7094', 0.06, [x, 0.28, x, Math.abs(x) * 0.4 - 0.87]);
    box(brush, '#3d6df2', [-0.17, -0.42, 0.34, 0.34, 0.05]);
    box(brush, '#fffbe6', [-0.11, -0.24, 0.22, 0.16]);
  }
  box(brush, INK, [-0.82, 0.22, 1.64, 0.24, 0.08]);
  box(brush, '#b9bdd0', [-0.78, 0.25, 1.56, 0.16, 0.06]);
  shape(brush, isOpen ? EXIT_COLOUR : '#ffb454', [0, -1.27, 0.13, -1.1, 0, -0.93, -0.13, -1.1]);
}
