import { type ReactNode, useLayoutEffect, useRef } from "react";
import { useShown } from "../../store/results.ts";
import { stopColour, UNVISITED_COLOUR } from "../shared/stop-colour.ts";
import type { Point } from "./geometry.ts";
import { useMarks } from "./marks.ts";
import type { Scene } from "./scene.ts";

const RIM_COLOUR = "#6482a1";

/** `colour` is null for a state that is never visited, and undefined while there is no answer. */
function paintDisc(
  context: CanvasRenderingContext2D,
  { x, y }: Point,
  radius: number,
  colour: string | null | undefined,
): void {
  context.clearRect(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2);
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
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
      const colour = typeof stop === "number" ? stopColour(stop) : stop;
      if (!before || before[index] !== colour) paintDisc(context, node, scene.radius, colour);
      return colour;
    });
    painted.current = { scene, colours };
  }, [scene, marks, pixelsPerUnit]);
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
