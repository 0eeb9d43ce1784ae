import { max } from "d3";
import { memo, type ReactNode, useMemo } from "react";
import { briefText, formatDecimal } from "../../model/display.ts";
import { useView } from "../../store/view.ts";
import type { Marks, Running } from "../shared/marks.ts";
import { classes, textWidth } from "../shared/text.ts";
import { arrowsOf, arrowWidth, candidateEdges, strongest } from "./arrows.ts";
import { arcPath, arrowPaths } from "./geometry.ts";
import { briefAction, type Scene } from "./scene.ts";

interface StateProps {
  readonly scene: Scene;
  readonly id: number;
  readonly running: Running | undefined;
  /** The flow that gets the thickest arrow; null when width shows probability. */
  readonly fullFlow: number | null;
  readonly focused: boolean;
  readonly layer: "lines" | "labels";
}

function StateEdgesView({ scene, id, running, fullFlow, focused, layer }: StateProps): ReactNode {
  const { network, radius } = scene;
  const labels = useMemo(() => (layer === "labels" ? scene.edgeLabels(id) : null), [scene, id, layer]);
  const all = arrowsOf((focused ? network.edgesFrom : candidateEdges(network)).get(id) ?? [], running);
  const arrows = focused || network.sparse ? all : strongest(all, scene.nodes.length, running !== undefined);
  return arrows.map(({ edge, transition, flow, used }) => {
    const className = classes("edge", (used || !running) && "used", focused && "focused");
    if (labels) {
      const label = labels.get(edge);
      if (!label || (fullFlow !== null && !used)) return null;
      const number =
        fullFlow === null
          ? briefText(transition.exact)
          : flow < 0.005
            ? "≈0"
            : formatDecimal(flow, flow < 10 ? 2 : 1);
      const text = label.withAction ? `${briefAction(transition.action)} ${number}` : number;
      const length = textWidth(text, 11) + 3;
      return (
        <g key={edge.key} className={className} data-edge={edge.key}>
          <rect x={label.x - length / 2} y={label.y - 5} width={length} height={10} />
          <text x={label.x} y={label.y} dy="0.35em">
            {text}
          </text>
        </g>
      );
    }
    const width = arrowWidth(fullFlow === null ? transition.probability : flow / fullFlow, radius);
    const { line, head } = arrowPaths(scene.route(edge), width, Math.min(1, 0.35 + radius / 24));
    return (
      <g key={edge.key} className={className} data-edge={edge.key}>
        <path className="hit" d={arcPath(scene.route(edge))} />
        <path className="line" d={line} strokeWidth={width} />
        <path className="head" d={head} />
      </g>
    );
  });
}

/** Flows change at every α, but matter only when they are what is drawn. */
const StateEdges = memo(
  StateEdgesView,
  (a, b) =>
    a.scene === b.scene &&
    a.focused === b.focused &&
    a.fullFlow === b.fullFlow &&
    a.running?.size === b.running?.size &&
    [...(a.running ?? [])].every(([action, x]) =>
      a.fullFlow === null ? b.running?.has(action) : b.running?.get(action) === x,
    ),
);

export function Edges({ scene, marks }: { scene: Scene; marks: Marks | null }): ReactNode {
  const byFlow = useView((view) => view.edgeWeight === "flow");
  const focus = useView((view) => view.pointed ?? (scene.network.sparse ? null : view.selected));
  const ids = [...new Set([...candidateEdges(scene.network).keys(), ...(focus === null ? [] : [focus])])];
  const flowsFrom = (id: number): number[] =>
    arrowsOf(scene.network.edgesFrom.get(id) ?? [], marks?.running(id)).map(({ flow }) => flow);
  const fullFlow = byFlow && marks ? max(ids, (id) => max(flowsFrom(id))) || 1 : null;
  const draw = (id: number, layer: StateProps["layer"]): ReactNode => (
    <StateEdges
      key={id}
      {...{ scene, id, fullFlow, layer }}
      running={marks?.running(id)}
      focused={id === focus}
    />
  );
  return (
    <g
      className={classes(
        "edges",
        focus !== null && "has-focus",
        scene.crowded && !scene.network.sparse && "busy",
      )}
    >
      {ids.map((id) => draw(id, "lines"))}
      {ids.filter((id) => scene.network.sparse || id === focus).map((id) => draw(id, "labels"))}
    </g>
  );
}
