import { type ReactNode, useLayoutEffect, useRef } from "react";
import { useShown } from "../../store/results.ts";
import { useMarks } from "../shared/marks.ts";
import { stopRgb, UNVISITED_COLOUR, useDarkTheme } from "../shared/stop-colour.ts";
import type { Scene, SceneNode } from "./scene.ts";

const RIM_COLOUR = "#6482a1";
const DIAMOND = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** `colour` is null for a state that is never visited, and undefined while there is no answer. */
function paintDisc(
  context: CanvasRenderingContext2D,
  { x, y, state }: SceneNode,
  radius: number,
  colour: string | null | undefined,
): void {
  context.clearRect(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2);
  context.beginPath();
  if (state.mayStop) context.arc(x, y, radius, 0, 2 * Math.PI);
  else for (const [dx, dy] of DIAMOND) context.lineTo(x + dx * radius, y + dy * radius);
  context.fillStyle = colour ?? "transparent";
  context.strokeStyle = colour === null ? UNVISITED_COLOUR : RIM_COLOUR;
  context.setLineDash(colour === null ? [2, 2] : []);
  context.fill();
  context.stroke();
}

/**
 * Paints the discs of a large graph, and repaints only those that change. SVG would redraw them all for one.
 * The SVG nodes above it stay, unpainted, for the pointer, the keyboard and export.
 */
export function DiscCanvas({ scene, pixelsPerUnit }: { scene: Scene; pixelsPerUnit: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painted = useRef<{ scene: Scene; colours: (string | null | undefined)[] } | null>(null);
  const dark = useDarkTheme();
  const marks = useMarks(useShown());
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const before = painted.current?.scene === scene ? painted.current.colours : null;
    if (!before) {
      const density = pixelsPerUnit * window.devicePixelRatio;
      Object.assign(context.canvas, { width: scene.width * density, height: scene.height * density });
      context.scale(density, density);
    }
    const colours = scene.nodes.map((node, index) => {
      const stop = marks?.get(node.state.id)?.stop;
      const colour = typeof stop === "number" ? String(stopRgb(stop, dark)) : stop;
      if (!before || before[index] !== colour) paintDisc(context, node, scene.radius, colour);
      return colour;
    });
    painted.current = { scene, colours };
  }, [scene, marks, dark, pixelsPerUnit]);
  const coins = scene.nodes.filter(({ state }) => marks?.get(state.id)?.randomises);
  return (
    <>
      <canvas ref={canvas} className="discs" />
      {coins.map(({ x, y }, k) => (
        <span
          key={k}
          className="coin-ring"
          style={{
            translate: `${x * pixelsPerUnit}px ${y * pixelsPerUnit}px`,
            padding: (scene.radius + 1) * pixelsPerUnit,
          }}
        />
      ))}
    </>
  );
}
