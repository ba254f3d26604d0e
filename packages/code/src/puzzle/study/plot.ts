export type Tiles = { walkable: number; interactive: number };

const COLUMNS = 4;
const PANEL = { width: 235, height: 190 };
const AXES = { left: 44, top: 26, width: 176, height: 120 };

function panel(title: string, levels: readonly Tiles[], most: Tiles): string {
  const xOf = (walkable: number): number =>
    Math.round(AXES.left + (AXES.width * walkable) / most.walkable);
  const yOf = (interactive: number): number =>
    Math.round(AXES.top + AXES.height * (1 - interactive / most.interactive));
  const counts = new Map<string, number>();
  for (const { walkable, interactive } of levels) {
    const at = `${xOf(walkable)} ${yOf(interactive)}`;
    counts.set(at, (counts.get(at) ?? 0) + 1);
  }
  const dots = [1, 3, 10, 30].map((least) => {
    const path = [...counts].flatMap(([at, count]) => (count >= least ? `M${at}h0` : []));
    return `<path d="${path.join('')}" stroke="#1b4fb8" stroke-opacity=".35" stroke-width="3.5" stroke-linecap="round"/>`;
  });
  const marks = [0, 0.5, 1].map(
    (share) =>
      `<text x="${xOf(most.walkable * share)}" y="${yOf(0) + 13}">${most.walkable * share}</text>` +
      `<text x="${AXES.left - 10}" y="${yOf(most.interactive * share) + 4}">${most.interactive * share}</text>`,
  );
  const middle = xOf(most.walkable / 2);
  return [
    `<text x="${PANEL.width / 2}" y="15" font-size="9.5" font-weight="700">${title}</text>`,
    `<rect x="${AXES.left}" y="${AXES.top}" width="${AXES.width}" height="${AXES.height}" fill="#f3f5f9" stroke="#c5cad6"/>`,
    `<text x="${middle}" y="${yOf(0) + 27}">walkable tiles</text>`,
    `<text transform="translate(17 ${yOf(most.interactive / 2)}) rotate(-90)">interactive tiles</text>`,
    ...marks,
    ...dots,
  ].join('');
}

/** One scatter plot for each solution, all on the same scales. Darker dots stand for more levels. */
export function plotTiles(series: readonly { title: string; tiles: Tiles[] }[]): string {
  const all = series.flatMap(({ tiles }) => tiles);
  const top = (axis: keyof Tiles): number =>
    Math.ceil(Math.max(...all.map((tiles) => tiles[axis])) / 10) * 10;
  const most = { walkable: top('walkable'), interactive: top('interactive') };
  const panels = series.map(({ title, tiles }, index) => {
    const [x, y] = [(index % COLUMNS) * PANEL.width, Math.floor(index / COLUMNS) * PANEL.height];
    return `<g transform="translate(${x} ${y})">${panel(title, tiles, most)}</g>`;
  });
  const size = `width="${COLUMNS * PANEL.width + 10}" height="${Math.ceil(series.length / COLUMNS) * PANEL.height}"`;
  const text = 'font-family="sans-serif" font-size="10" text-anchor="middle" fill="#222"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${text}>\n<rect ${size} fill="#fff"/>\n${panels.join('\n')}\n</svg>\n`;
}
