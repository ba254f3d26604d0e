/** Rows count from the bottom. */
export type Focus = { step: number; row: number };

/** Where a key takes the focus in the ARIA grid pattern, or undefined for any other key. */
export function moveFocus(
  { step, row }: Focus,
  { key, ctrlKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey'>,
  steps: number,
  rows: number,
): Focus | undefined {
  const [last, top] = [steps - 1, rows - 1];
  const moves: Record<string, Focus> = {
    ArrowLeft: { step: Math.max(0, step - 1), row },
    ArrowRight: { step: Math.min(last, step + 1), row },
    ArrowUp: { step, row: Math.min(top, row + 1) },
    ArrowDown: { step, row: Math.max(0, row - 1) },
    PageUp: { step, row: top },
    PageDown: { step, row: 0 },
    Home: { step: 0, row: ctrlKey ? top : row },
    End: { step: last, row: ctrlKey ? 0 : row },
  };
  return moves[key];
}
