// Judges finished levels by the documented rules. It shares no code with the generators.

const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const inside = (box, { x, y }) =>
  x >= box.x && y >= box.y && x < box.x + (box.width ?? 10) && y < box.y + (box.height ?? 10);
const ofKind = (level, kind) => level.items.filter((item) => item.kind === kind);

/** Steps over tiles like the one at `from`, written into `steps`. Returns how many were reached. */
function flood(rows, from, steps) {
  const width = rows[0].length;
  const sign = rows[from.y][from.x];
  const queue = [from.y * width + from.x];
  steps[queue[0]] = 0;
  for (const tile of queue) {
    for (const side of SIDES) {
      const x = (tile % width) + side[0];
      const y = Math.floor(tile / width) + side[1];
      if (x < 0 || y < 0 || x >= width || y >= rows.length) continue;
      if (rows[y][x] !== sign || steps[y * width + x] >= 0) continue;
      steps[y * width + x] = steps[tile] + 1;
      queue.push(y * width + x);
    }
  }
  return queue.length;
}

function checkGrid(level, disks, must) {
  const { rows, start, exit, items } = level;
  const width = rows[0].length;
  must(
    rows.every((row) => row.length === width && /^#[#.]*#$/.test(row)),
    'rows are walled',
  );
  must(!(rows[0] + rows.at(-1)).includes('.'), 'rows are walled');
  const steps = new Int32Array(width * rows.length).fill(-1);
  const floor = rows.join('').replaceAll('#', '').length;
  must(flood(rows, start, steps) === floor, 'every floor tile is reachable');
  const things = [start, exit, ...items];
  must(
    things.every(({ x, y }) => rows[y]?.[x] === '.'),
    'things stand on the floor',
  );
  must(new Set(things.map(({ x, y }) => y * width + x)).size === things.length, 'one thing a tile');
  must(ofKind(level, 'disk').length === disks, 'the number of disks');
  for (const guard of ofKind(level, 'guard')) {
    must(apart(guard, start) >= 8, 'no guard beside the start');
    must(['close', 'ranged', 'area'].includes(guard.type), 'guards have a type');
  }
  for (const { loot } of ofKind(level, 'chest')) {
    must(['common', 'uncommon', 'rare'].includes(loot), 'chests hold loot');
  }
  must(
    level.lamps.every(({ x, y }) => rows[y][x] === '#'),
    'lamps are out of the way',
  );
  return steps;
}

function faultsOf(check) {
  const faults = new Set();
  check((holds, rule) => holds || faults.add(rule));
  return [...faults];
}

function checkRelief({ rows, heights, trees }, steps, must) {
  const width = rows[0].length;
  for (let y = 0; y < rows.length; y++) {
    for (let x = 0; x < width; x++) {
      const height = heights[y].charCodeAt(x) - 48;
      const isRock = rows[y][x] === '#';
      must(isRock ? height >= 1 && height <= 6 : height === 0, 'only rock rises');
      if (x > 0)
        must(Math.abs(heights[y].charCodeAt(x - 1) - 48 - height) <= 1, 'hills are stepped');
      if (y > 0)
        must(Math.abs(heights[y - 1].charCodeAt(x) - 48 - height) <= 1, 'hills are stepped');
      if (isRock && steps[y * width + x] < 0) must(flood(rows, { x, y }, steps) >= 4, 'no specks');
    }
  }
  const shapes = new Map(trees.map(({ x, y, shape }) => [y * 1000 + x, shape]));
  for (const { x, y, shape } of trees) {
    must(rows[y][x] === '#', 'trees are out of the way');
    for (let dy = 0; dy <= 3; dy++) {
      for (let dx = dy === 0 ? 1 : -3; dx <= 3; dx++) {
        must(shapes.get((y + dy) * 1000 + x + dx) !== shape, 'neighbouring trees differ');
      }
    }
  }
}

/** The rules that a cave level breaks. */
export function checkCaves(level, { width, height, disks }) {
  return faultsOf((must) => {
    const { rows, zones } = level;
    must(rows.length === height && rows[0].length === width, 'the size');
    checkRelief(level, checkGrid(level, disks, must), must);

    const cover = new Uint8Array(width * height);
    for (const zone of zones) {
      for (let y = zone.y; y < zone.y + zone.height; y++) {
        for (let x = zone.x; x < zone.x + zone.width; x++) cover[y * width + x]++;
      }
    }
    const covered = cover.filter((times) => times === 1).length;
    must(covered === (width - 2) * (height - 2), 'zones partition the map');

    const zoneOf = (item) => zones.findIndex((zone) => inside(zone, item));
    const centre = { x: Math.floor(width / 2), y: Math.floor(height / 2) };
    const isFar = (item) => apart(item, centre) >= Math.min(width, height) / 4;
    const diskZones = new Set(ofKind(level, 'disk').map(zoneOf));
    must(diskZones.size === disks, 'each disk has its own zone');
    for (const { x, y } of [level.exit, ...ofKind(level, 'disk')]) {
      must(isFar({ x, y }), 'disks are far from the centre');
      must(
        [-1, 0, 1].every((dy) => rows[y + dy].slice(x - 1, x + 2) === '...'),
        'disks have room',
      );
    }
    const groups = new Map();
    for (const guard of ofKind(level, 'guard')) {
      const zone = zoneOf(guard);
      must(isFar(guard), 'guards are far from the centre');
      must(!diskZones.has(zone), 'guards and disks are in different zones');
      groups.set(zone, (groups.get(zone) ?? new Set()).add(guard.group));
      must(groups.get(zone).size <= 2, 'at most two guard groups a zone');
    }
  });
}

/** For each side of a room: the two middle tiles, and the two just beyond them. */
function sidesOf({ x, y }) {
  return SIDES.map(([dx, dy]) => {
    const tiles = [4, 5].map((along) => ({
      x: x + (dx === 0 ? along : dx > 0 ? 9 : 0),
      y: y + (dy === 0 ? along : dy > 0 ? 9 : 0),
    }));
    return { tiles, beyond: tiles.map((tile) => ({ x: tile.x + dx, y: tile.y + dy })) };
  });
}

/** The rules that a level of rooms breaks. */
export function checkRooms(level, { rooms, disks }) {
  return faultsOf((must) => {
    const { rows } = level;
    const steps = checkGrid(level, disks, must);
    const isFloor = ({ x, y }) => rows[y]?.[x] === '.';
    const all = [...level.rooms, ...level.caps];
    const chests = ofKind(level, 'chest');
    must(level.rooms.length === rooms, 'the number of rooms');

    let floor = 0;
    for (const room of all) {
      const near = all.filter((o) => Math.abs(o.x - room.x) < 10 && Math.abs(o.y - room.y) < 10);
      must(near.length === 1, 'rooms never overlap');
      const box = rows.slice(room.y, room.y + 10).map((row) => row.slice(room.x, room.x + 10));
      floor += box.join('').replaceAll('#', '').length;
      const rim = box[0] + box[9] + box.map((row) => row[0] + row[9]).join('');
      const doors = sidesOf(room).filter(({ tiles }) => tiles.every(isFloor));
      must(rim.replaceAll('#', '').length === doors.length * 2, 'doorways are two wide');
      if (inside(room, level.start)) must(doors.length >= 3, 'the start room has three doors');
      if (level.caps.includes(room)) {
        must(doors.length === 1, 'caps are dead ends');
        must(
          chests.some((chest) => inside(room, chest)),
          'every cap holds a chest',
        );
      }
      for (const { tiles, beyond } of doors) {
        must(
          all.some((other) => inside(other, beyond[0])),
          'no doorway opens on nothing',
        );
        const hasChest = chests.some((chest) => tiles.some((tile) => apart(tile, chest) === 0));
        must(beyond.every(isFloor) !== hasChest, 'just the doorways that meet a wall hold a chest');
      }
    }
    must(floor === rows.join('').replaceAll('#', '').length, 'all floor is in a room');

    const walk = ({ x, y }) => steps[y * rows[0].length + x];
    const goals = level.rooms.filter((room) => room.goal);
    must(goals.length === 1 && inside(goals[0], level.exit), 'the exit is in the goal room');
    for (const room of level.rooms) {
      must(inside(room, room.spot) && walk(room.spot) <= walk(level.exit), 'the goal is farthest');
      const held = ofKind(level, 'disk').filter((disk) => inside(room, disk)).length;
      must(held <= (inside(room, level.start) ? 0 : 1), 'each disk has its own room');
    }
  });
}
