import { type RGBColor, rgb } from "d3";
import type { Outline } from "../../solver/outline.ts";
import { RANDOMISES_COLOUR, stopRgb, UNVISITED_COLOUR } from "../shared/stop-colour.ts";
import { combineStates } from "./combine-states.ts";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

const [COIN, UNVISITED] = [rgb(RANDOMISES_COLOUR), rgb(UNVISITED_COLOUR)];
/** In place of δ, for a state that the model does not have there. */
export const ABSENT = -1;

const DASH_PERIOD = 6;
/** A line in which few states are visited is faint, but no fainter than this. */
const LEAST_OPACITY = 0.35;

function paint(
  { width, data }: Pixels,
  x: number,
  top: number,
  bottom: number,
  colour: RGBColor,
  opacity = 1,
): void {
  for (let y = top; y < bottom; y++) {
    const at = 4 * (y * width + x);
    data[at] = colour.r;
    data[at + 1] = colour.g;
    data[at + 2] = colour.b;
    data[at + 3] = 255 * opacity;
  }
}

function paintRows(pixels: Pixels, x: number, { stops, coins }: Outline, dark: boolean): void {
  const rowHeight = pixels.height / stops.length;
  const gap = rowHeight >= 6 ? Math.ceil(rowHeight / 10) : 0;
  stops.forEach((stop, state) => {
    const top = Math.round(state * rowHeight);
    const bottom = Math.round((state + 1) * rowHeight) - gap;
    const middle = (top + bottom) >> 1;
    if (stop === ABSENT) return;
    if (stop >= 0) paint(pixels, x, top, bottom, stopRgb(stop, dark));
    else if (x % DASH_PERIOD < 2) paint(pixels, x, middle, middle + 1, UNVISITED);
    const coin = coins.find((own) => own.state === state);
    if (!coin) return;
    // Between two actions, the tinted height is the chance of the second.
    if (coin.go.length > 1) {
      const { r, g, b } = stopRgb(0, dark);
      const tint = rgb((COIN.r + 2 * r) / 3, (COIN.g + 2 * g) / 3, (COIN.b + 2 * b) / 3);
      paint(
        pixels,
        x,
        Math.max(top + 1, Math.round(bottom - coin.go[1].chance * (bottom - top))),
        bottom,
        tint,
      );
    }
    paint(pixels, x, Math.max(top, bottom - Math.max(2, Math.round((bottom - top) / 5))), bottom, COIN);
  });
}

function paintCombined(pixels: Pixels, x: number, { stops, coins }: Outline, dark: boolean): void {
  const { height } = pixels;
  combineStates(stops, height).forEach(({ stop, visited }, y) => {
    if (visited > 0)
      paint(pixels, x, y, y + 1, stopRgb(stop, dark), LEAST_OPACITY + (1 - LEAST_OPACITY) * visited);
    else if (x % DASH_PERIOD < 2 && y % 4 === 1) paint(pixels, x, y, y + 1, UNVISITED);
  });
  for (const { state } of coins) {
    const top = Math.min(height - 2, Math.floor(((state + 0.5) * height) / stops.length));
    paint(pixels, x, top, top + 2, COIN);
  }
}

/** One column of pixels for each rule, and one row for each state. States that share a line of pixels are combined. */
export function paintStrips(pixels: Pixels, rules: Iterable<Outline | null>, dark = false): void {
  let x = 0;
  for (const rule of rules) {
    if (rule) (rule.stops.length > pixels.height ? paintCombined : paintRows)(pixels, x, rule, dark);
    x++;
  }
}
