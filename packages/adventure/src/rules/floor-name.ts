type FloorKey = 'floorGround' | 'floorAbove' | 'floorBelow';

export function floorName(
  floor: number,
  t: (key: FloorKey, values: { number: number }) => string,
): string {
  const key = floor === 0 ? 'floorGround' : floor > 0 ? 'floorAbove' : 'floorBelow';
  return t(key, { number: Math.abs(floor) });
}
