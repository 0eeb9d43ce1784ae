import type { ReactNode } from "react";
import { useShown } from "../../store/results.ts";
import { useView } from "../../store/view.ts";
import { decisionText, useMarks } from "../shared/marks.ts";
import { shorten, textWidth } from "../shared/text.ts";
import type { Scene } from "./scene.ts";

/** Names the state in question when its node has no room for a full label. */
export function Callout({ scene }: { scene: Scene }): ReactNode {
  const marks = useMarks(useShown());
  const focus = useView((view) => view.pointed ?? view.selected);
  const node = focus === null ? undefined : scene.nodes.find(({ state }) => state.id === focus);
  if (!node || node.label?.stacked) return null;
  const mark = marks?.get(node.state.id);
  const rule = mark ? ` · ${decisionText(mark)}` : "";
  const text = `${shorten(node.state.name, 24)} · ${node.facts()}${rule}`;
  const width = textWidth(text, 12) + 12;
  const x = Math.max(width / 2, Math.min(scene.width - width / 2, node.x));
  const y = node.y + (node.y < scene.radius + 34 ? 1 : -1) * (scene.radius + 20);
  return (
    <g className="callout" transform={`translate(${x} ${y})`}>
      <rect x={-width / 2} y={-11} width={width} height={22} rx={4} />
      <text dy="0.35em">{text}</text>
    </g>
  );
}
