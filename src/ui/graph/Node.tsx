import { memo, type ReactNode } from "react";
import { formatProbability } from "../../model/display.ts";
import { useView } from "../../store/view.ts";
import { useWriters } from "../shared/numbers.ts";
import { pointingAt } from "../shared/pointing.ts";
import { inkOnStopColour, stopColour } from "../shared/stop-colour.ts";
import { classes, textWidth } from "../shared/text.ts";
import { LEGIBLE_RADIUS } from "./fit.ts";
import type { Point } from "./geometry.ts";
import type { Mark } from "./marks.ts";
import type { NodeLabel, SceneNode } from "./scene.ts";

interface Props extends Partial<Mark> {
  readonly node: SceneNode;
  readonly radius: number;
  readonly isTabStop: boolean;
}

/** The longest of the spellings that is still readable inside the node. */
function StopText({
  at,
  stop,
  spellings,
  radius,
}: {
  at: Point;
  stop: number;
  spellings: string[];
  radius: number;
}): ReactNode {
  const sizeFor = (text: string): number =>
    Math.min(15, Math.max(9, radius * 0.95), (1.65 * radius) / textWidth(text, 1));
  const text = spellings.find((spelling) => sizeFor(spelling) >= 10) ?? spellings[spellings.length - 1];
  return (
    <text
      className="stop"
      x={at.x}
      y={at.y}
      dy="0.35em"
      fontSize={sizeFor(text)}
      fill={inkOnStopColour(stop)}
    >
      {text}
    </text>
  );
}

function Label({ label: { x, y, name, reward, stacked } }: { label: NodeLabel }): ReactNode {
  return (
    <text className="label" x={x} y={y + (stacked ? -2 : 4)}>
      <tspan className={classes("name", stacked && "large")}>{name}</tspan>
      <tspan x={stacked ? x : undefined} dy={stacked ? 13 : undefined}>
        {reward}
      </tspan>
    </text>
  );
}

function describe({ node, stop, randomises, inUnfedLoop }: Props): string {
  const rule =
    stop === undefined
      ? ""
      : stop === null
        ? ", never visited"
        : `, stops with probability ${formatProbability(stop)}`;
  const notes = `${randomises ? ", randomises" : ""}${inUnfedLoop ? ", in the loop that no optimal rule enters" : ""}`;
  return `State ${node.state.name}, reward ${node.state.reward || 0}${rule}${notes}`;
}

/** `stop` is undefined while there is no answer for this state, and null if it is never visited. */
export const Node = memo(function Node(props: Props): ReactNode {
  const { node, radius, stop, exactStop, randomises, inUnfedLoop, isTabStop } = props;
  const { id, name } = node.state;
  const { chance } = useWriters();
  const pointed = useView((view) => view.pointed === id);
  const selected = useView((view) => view.selected === id);
  const legible = radius >= LEGIBLE_RADIUS;
  // No transform on the group: the browser pays for each one again at every frame.
  const centre = { cx: node.x, cy: node.y };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      className={classes("node", stop === null && "unvisited", selected && "selected")}
      role="button"
      tabIndex={isTabStop ? 0 : -1}
      data-id={id}
      data-state={name}
      data-stop={stop ?? ""}
      {...pointingAt(id)}
    >
      <title>{describe(props)}</title>
      {(pointed || selected) && (
        <circle className={pointed ? "halo" : "halo faint"} {...centre} r={radius + 8} />
      )}
      {inUnfedLoop && (
        <rect
          className="unfed"
          x={node.x - radius - 8}
          y={node.y - radius - 8}
          width={2 * radius + 16}
          height={2 * radius + 16}
          rx={6}
        />
      )}
      {randomises && <circle className="coin" {...centre} r={radius + 2.5} />}
      <circle
        className="disc"
        {...centre}
        r={radius}
        style={typeof stop === "number" ? { fill: stopColour(stop) } : undefined}
      />
      {legible && typeof stop === "number" && (
        <StopText
          at={node}
          stop={stop}
          radius={radius}
          spellings={[chance(stop, exactStop), chance(stop), chance(stop, null, 2).replace(/^0\./, ".")]}
        />
      )}
      {legible && stop === null && (
        <text className="stop" x={node.x} y={node.y} dy="0.35em">
          –
        </text>
      )}
      {node.label && <Label label={node.label} />}
    </g>
  );
});
