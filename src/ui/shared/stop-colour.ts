import { interpolateLab, piecewise, type RGBColor, rgb } from "d3";

const STEPS = 100;
const ramp = piecewise(interpolateLab, ["#f1f7fb", "#a9cfe5", "#4a8fc2", "#143f73"]);
const colours: string[] = Array.from({ length: STEPS + 1 }, (_, k) => ramp(k / STEPS));

/** The one scale for δ, in both themes. It varies in lightness alone, so it survives colour blindness and greyscale. */
export const stopColour = (stopProbability: number): string => colours[Math.round(stopProbability * STEPS)];

const channels: RGBColor[] = colours.map((colour) => rgb(colour));

export const stopRgb = (stopProbability: number): RGBColor => channels[Math.round(stopProbability * STEPS)];

export const inkOnStopColour = (stopProbability: number): string =>
  stopProbability > 0.73 ? "#ffffff" : "#05090f";

/** The theme's --accent, for canvases: reading it from the page would force a layout at every edit. */
export const RANDOMISES_COLOUR = "#e2700f";
export const UNVISITED_COLOUR = "#858d99";
