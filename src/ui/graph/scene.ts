import { formatCompact } from "../../model/display.ts";
import { actionNames, type DraftState } from "../../model/draft.ts";
import { parseNumber } from "../../model/number-text.ts";
import { toNumber } from "../../model/rational.ts";
import { shorten, textWidth } from "../shared/text.ts";
import { LEGIBLE_RADIUS } from "./fit.ts";
import type { Box, Point } from "./geometry.ts";
import { LabelSpace } from "./labels.ts";
import { type Edge, type Network, networkOf } from "./network.ts";
import { createRouter, type Route } from "./routes.ts";

export interface NodeLabel extends Box {
  readonly name: string;
  /** Left out where there is room for the name alone. */
  readonly reward: string | null;
  readonly stacked: boolean;
}

export interface SceneNode extends Point {
  readonly state: DraftState;
  readonly label: NodeLabel | null;
}

export interface EdgeLabel extends Box {
  readonly withAction: boolean;
}

/** Where everything in the graph goes. It depends on the model and the viewport, and never on α. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly radius: number;
  readonly network: Network;
  readonly crowded: boolean;
  readonly nodes: readonly SceneNode[];
  readonly route: Route;
  /** In a sparse graph every arrow is labelled. In others, those of one state at a time. */
  edgeLabels(state: number): ReadonlyMap<Edge, EdgeLabel>;
}

/** What was typed, if that is short enough for a label. */
export function briefNumber(text: string): string {
  const { value } = parseNumber(text);
  if (!value) return "?";
  return text.length <= 6 ? text.trim().replace("-", "−") || "0" : formatCompact(toNumber(value), 3);
}

export const briefAction = (name: string): string => shorten(name, 9);

export const isCrowded = (states: readonly DraftState[]): boolean => states.length > 12;

const MOST_LABELLED_NODES = 150;
const MOST_LABELLED_EDGES = 24;

function labelNode(space: LabelSpace, state: DraftState, centre: Point, crowded: boolean): NodeLabel | null {
  const name = shorten(state.name, crowded ? 9 : 14);
  const reward = crowded
    ? state.name === state.reward
      ? ""
      : ` · ${briefNumber(state.reward)}`
    : `r = ${briefNumber(state.reward)}`;
  const [nameWidth, rewardWidth] = [textWidth(name, crowded ? 11 : 13) + 3, textWidth(reward, 11)];
  const place = (width: number, height: number): Box | null =>
    crowded ? space.underNode(centre, { width, height }) : space.besideNode(centre, { width, height });
  const full = crowded ? place(nameWidth + rewardWidth, 12) : place(Math.max(nameWidth, rewardWidth + 2), 27);
  const box = full ?? place(nameWidth, 12);
  return box && { ...box, name, reward: full && reward, stacked: !crowded && full !== null };
}

function labelEdges(
  space: LabelSpace,
  edges: readonly Edge[],
  route: Route,
  nameActions: boolean,
): Map<Edge, EdgeLabel> {
  const labels = new Map<Edge, EdgeLabel>();
  for (const edge of edges) {
    const widest = (text: (transition: Edge["transitions"][number]) => string): number =>
      Math.max(...edge.transitions.map((transition) => textWidth(text(transition), 11)));
    // Wide enough for a flow too, which takes the probability's place.
    const width =
      Math.max(
        24,
        widest(({ text }) => briefNumber(text)),
      ) + 3;
    const place = (length: number): Box | null =>
      space[edge.from === edge.to ? "pastLoop" : "onArc"](route(edge), { width: length, height: 13 });
    const named = nameActions && place(width + widest(({ action }) => briefAction(action)) + 4);
    const box = named || place(width);
    if (box) labels.set(edge, { ...box, withAction: Boolean(named) });
  }
  return labels;
}

export function buildScene(
  states: readonly DraftState[],
  centres: readonly Point[],
  radius: number,
  width: number,
  height: number,
): Scene {
  const network = networkOf(states);
  const route = createRouter(network, new Map(states.map(({ id }, i) => [id, centres[i]])), radius, {
    x: width / 2,
    y: height / 2,
  });
  const inView = new Set(centres.filter(({ x, y }) => x > 0 && x < width && y > 0 && y < height));
  const crowded = isCrowded(states);
  const always = network.sparse ? [...network.edgesFrom.values()].flat() : [];
  const space = new LabelSpace(
    { width, height },
    [...inView],
    radius,
    (crowded ? always : [...network.edgesFrom.values()].flat()).map(route),
  );
  const labelled = radius >= LEGIBLE_RADIUS && inView.size <= MOST_LABELLED_NODES;
  const nodes = states.map((state, i) => ({
    ...centres[i],
    state,
    label: labelled && inView.has(centres[i]) ? labelNode(space, state, centres[i], crowded) : null,
  }));
  const nameActions = actionNames(states).length > 1;
  const fixed = labelEdges(space, always, route, nameActions);

  function edgeLabels(state: number): ReadonlyMap<Edge, EdgeLabel> {
    const edges = network.edgesFrom.get(state) ?? [];
    if (network.sparse || !labelled || edges.length > MOST_LABELLED_EDGES) return fixed;
    const taken = nodes.flatMap((node) => node.label ?? []);
    return labelEdges(
      new LabelSpace({ width, height }, [...inView], radius, edges.map(route), taken),
      edges,
      route,
      nameActions,
    );
  }
  return { width, height, radius, network, crowded, nodes, route, edgeLabels };
}
