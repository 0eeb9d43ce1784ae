import type { Position } from "../model/draft.ts";

export const round = (value: number): number => Math.round(value * 1000) / 1000 + 0;
export const distance = (a: Position, b: Position): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function circle(count: number): Position[] {
  const first = count === 2 ? Math.PI : -Math.PI / 2 - Math.PI / count;
  return Array.from({ length: count }, (_, k) => {
    const angle = first + (2 * Math.PI * k) / count;
    return [round(Math.cos(angle)), round(Math.sin(angle))];
  });
}

export const columnsFor = (count: number): number => Math.ceil(Math.sqrt(count * 1.3));

/** In reading order, or with every other row reversed so that neighbours in the order never jump. */
export function rows(count: number, winding: boolean, columns: number = columnsFor(count)): Position[] {
  return Array.from({ length: count }, (_, k) => {
    const row = Math.floor(k / columns);
    return [winding && row % 2 ? columns - 1 - (k % columns) : k % columns, row];
  });
}
