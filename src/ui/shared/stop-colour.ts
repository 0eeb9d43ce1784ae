import { interpolateLab, piecewise, type RGBColor, rgb } from "d3";
import { useSyncExternalStore } from "react";
import { useScreen } from "../../store/view.ts";

const STEPS = 100;

function ramp(stops: string[]): RGBColor[] {
  const at = piecewise(interpolateLab, stops);
  return Array.from({ length: STEPS + 1 }, (_, k) => rgb(at(k / STEPS)));
}

/** The one scale for δ. It varies in lightness alone, and in both themes "go on" is near the page and "stop" stands out. */
const LIGHT = ramp(["#eaf3fa", "#a9cfe5", "#4a8fc2", "#143f73"]);
const DARK = ramp(["#222f3e", "#2f5f8c", "#5ca0d4", "#c4e2f8"]);
const BOTH = LIGHT.map((light, k) => `light-dark(${light}, ${DARK[k]})`);

const stepOf = (stopProbability: number): number => Math.round(stopProbability * STEPS);

/** For CSS, which picks the theme. */
export const stopColour = (stopProbability: number): string => BOTH[stepOf(stopProbability)];

/** For a canvas, which has to be told it. */
export const stopRgb = (stopProbability: number, dark = false): RGBColor =>
  (dark ? DARK : LIGHT)[stepOf(stopProbability)];

export const inkOnStopColour = (stopProbability: number): string =>
  `light-dark(${stopProbability > 0.73 ? "#ffffff" : "#05090f"}, ${stopProbability > 0.47 ? "#05090f" : "#ffffff"})`;

/** The theme's --accent, for canvases: reading it from the page would force a layout at every edit. */
export const RANDOMISES_COLOUR = "#e2700f";
export const UNVISITED_COLOUR = "#858d99";

const darkQuery = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

function onThemeChange(listener: () => void): () => void {
  const query = darkQuery();
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export function useDarkTheme(): boolean {
  const printing = useScreen((screen) => screen.printing);
  return useSyncExternalStore(onThemeChange, () => darkQuery().matches) && !printing;
}
