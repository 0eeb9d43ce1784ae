import { memo, type ReactNode } from "react";
import { formatFraction, percentText } from "../../model/display.ts";
import { useView } from "../../store/view.ts";
import { decisionText, type Mark } from "../shared/marks.ts";
import { pointingAt, useIsPointed } from "../shared/pointing.ts";
import { inkOnStopColour, stopColour } from "../shared/stop-colour.ts";
import { classes, shorten, textWidth } from "../shared/text.ts";
import { LEGIBLE_RADIUS } from "./fit.ts";
import { diamond, startMark, wedge } from "./geometry.ts";
import type { NodeLabel, SceneNode } from "./scene.ts";

interface Props extends Partial<Mark> {
  readonly node: SceneNode;
  readonly radius: number;
  readonly isTabStop: boolean;
  readonly startMarked: boolean;
}

/** Words and percentages, since a bare number in a circle would be taken for the state's name. */
function spellings(
  { stop = null, exactStop, randomises, action, split }: Props,
  fraction: string | null,
): string[][] {
  if (stop === null) return [["–"]];
  if (split)
    return [
      split.map(([name, chance]) => `${shorten(name, 5)} ${percentText(chance)}`),
      split.map(([name]) => shorten(name, 6)),
      [split.map(([name]) => [...name][0]).join("/")],
    ];
  if (randomises)
    return [
      ...(fraction && exactStop ? [["stop", fraction]] : []),
      ["stop", percentText(stop)],
      [percentText(stop)],
    ];
  if (stop === 1) return [["stop"], ["■"]];
  return action ? [[shorten(action, 9)], [shorten(action, 4)], [[...action][0]]] : [["go"], ["→"]];
}

/** The first of the spellings that is still readable inside the node. */
function Decision(props: Props): ReactNode {
  const { node, radius, stop, exactStop } = props;
  const fractions = useView((view) => view.fractions);
  const options = spellings(props, fractions && exactStop ? formatFraction(exactStop) : null);
  const sizeFor = (lines: readonly string[]): number =>
    Math.min(
      13,
      Math.max(9, radius * 0.8),
      (1.3 * radius) / lines.length,
      ...lines.map((text) => (1.8 * radius) / textWidth(text, 1)),
    );
  const lines = options.find((spelling) => sizeFor(spelling) >= 9) ?? options[options.length - 1];
  const size = sizeFor(lines);
  return (
    <text
      className="stop"
      fontSize={size}
      style={typeof stop === "number" ? { fill: inkOnStopColour(stop) } : undefined}
    >
      {lines.map((text, k) => (
        <tspan key={k} x={node.x} y={node.y + size * (0.35 + 1.1 * (k - (lines.length - 1) / 2))}>
          {text}
        </tspan>
      ))}
    </text>
  );
}

function Label({ label: { x, y, height, name, facts, stacked } }: { label: NodeLabel }): ReactNode {
  return (
    <text className="label" x={x} y={stacked ? y - height / 2 + 11 : y + 4}>
      <tspan className={classes("name", stacked && "large")}>{name}</tspan>
      {facts.map((fact) => (
        <tspan key={fact} x={stacked ? x : undefined} dy={stacked ? 13 : undefined}>
          {fact}
        </tspan>
      ))}
    </text>
  );
}

function describe({
  node,
  stop,
  randomises = false,
  action = null,
  split = null,
  inUnfedLoop,
  startMarked,
}: Props): string {
  return [
    `State ${node.state.name}`,
    startMarked && "a start",
    node.facts(),
    stop !== undefined && decisionText({ stop, randomises, action, split }),
    inUnfedLoop && "in the loop that no optimal rule enters",
  ]
    .filter(Boolean)
    .join(", ");
}

/** `stop` is undefined while there is no answer for this state, and null if it is never visited. */
export const Node = memo(function Node(props: Props): ReactNode {
  const { node, radius, stop, randomises, split, inUnfedLoop, isTabStop, startMarked } = props;
  const { id, name, mayStop } = node.state;
  const pointed = useIsPointed(id);
  const selected = useView((view) => view.selected === id);
  const legible = radius >= LEGIBLE_RADIUS;
  const fill = typeof stop === "number" ? { fill: stopColour(stop) } : undefined;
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
      {mayStop ? (
        <circle className="disc" {...centre} r={radius} style={fill} />
      ) : (
        <path className="disc" data-banned d={diamond(node, radius)} style={fill} />
      )}
      {split && <path className="split" d={wedge(node, radius * (mayStop ? 1 : 0.8), split[1][1])} />}
      {legible && stop !== undefined && <Decision {...props} />}
      {startMarked && (
        <path className="start-mark" d={startMark(node.x - radius - (randomises ? 4 : 1), node.y, radius)} />
      )}
      {node.label && <Label label={node.label} />}
    </g>
  );
});
