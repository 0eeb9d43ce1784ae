import { briefText } from "../../model/display.ts";
import { actionNames } from "../../model/draft.ts";
import type { Model, State } from "../../model/model.ts";
import { commonCost, costText, rewardText, type Unread } from "../shared/state-facts.ts";
import { shorten, textWidth } from "../shared/text.ts";
import { LEGIBLE_RADIUS } from "./fit.ts";
import type { Box, Point } from "./geometry.ts";
import { LabelSpace } from "./labels.ts";
import { type Edge, type Network, networkOf } from "./network.ts";
import { createRouter, type Route } from "./routes.ts";

export interface NodeLabel extends Box {
  readonly name: string;
  /** As many as there is room for: the reward, the chance of being drawn, and the cost. */
  readonly facts: readonly string[];
  readonly stacked: boolean;
}

export interface SceneNode extends Point {
  readonly state: State;
  /** Its reward and cost in words. */
  readonly facts: () => string;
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
  /** Whether the chain starts in few enough states for each to be marked. */
  readonly marksStarts: boolean;
  readonly nodes: readonly SceneNode[];
  readonly route: Route;
  /** In a sparse graph every arrow is labelled. In others, those of one state at a time. */
  edgeLabels(state: number): ReadonlyMap<Edge, EdgeLabel>;
}

export const briefAction = (name: string): string => shorten(name, 9);

export const isCrowded = ({ states }: Model): boolean => states.length > 12;

export const startsAnywhere = ({ states }: Model): boolean =>
  states.length > 1 && states.every(({ initial }) => initial.n > 0n);

const MOST_LABELLED_NODES = 150;
const MOST_LABELLED_EDGES = 24;

const LINE_HEIGHT = 13;

/** `facts` are in order of importance, and the last ones go first where there is no room. */
function labelNode(
  space: LabelSpace,
  state: State,
  centre: Point,
  crowded: boolean,
  facts: readonly string[],
): NodeLabel | null {
  const name = shorten(state.name, crowded ? 9 : 14);
  const nameWidth = textWidth(name, crowded ? 11 : 13) + 3;
  if (crowded) {
    const reward = facts[0].replace("r = ", "");
    const tail = reward === state.name || !state.mayStop ? "" : ` · ${reward}`;
    const full = space.underNode(centre, { width: nameWidth + textWidth(tail, 11), height: 12 });
    const box = full ?? space.underNode(centre, { width: nameWidth, height: 12 });
    return box && { ...box, name, facts: full ? [tail] : [], stacked: false };
  }
  for (let count = facts.length; count >= 0; count--) {
    const shown = facts.slice(0, count);
    const width = Math.max(nameWidth, ...shown.map((fact) => textWidth(fact, 11) + 2));
    const box = space.besideNode(centre, { width, height: 13 + LINE_HEIGHT * count });
    if (box) return { ...box, name, facts: shown, stacked: count > 0 };
  }
  return null;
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
        widest(({ exact }) => briefText(exact)),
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
  model: Model,
  centres: readonly Point[],
  radius: number,
  width: number,
  height: number,
  unread?: Unread,
): Scene {
  const { states } = model;
  const network = networkOf(model);
  const route = createRouter(network, new Map(states.map(({ id }, i) => [id, centres[i]])), radius, {
    x: width / 2,
    y: height / 2,
  });
  const inView = new Set(centres.filter(({ x, y }) => x > 0 && x < width && y > 0 && y < height));
  const crowded = isCrowded(model);
  const always = network.sparse ? [...network.edgesFrom.values()].flat() : [];
  const space = new LabelSpace(
    { width, height },
    [...inView],
    radius,
    (crowded || network.draws ? always : [...network.edgesFrom.values()].flat()).map(route),
  );
  const labelled = radius >= LEGIBLE_RADIUS && inView.size <= MOST_LABELLED_NODES;
  const factsOf = (state: State): string[] =>
    [
      rewardText(state, unread),
      network.draws && `p = ${network.draws.get(state.id) ?? 0}`,
      !commonCost(model) && costText(state, unread),
    ].filter((fact) => typeof fact === "string");
  const nodes = states.map((state, i) => ({
    ...centres[i],
    state,
    facts: () => [rewardText(state, unread), costText(state, unread) ?? []].flat().join(" · "),
    label:
      labelled && inView.has(centres[i])
        ? labelNode(space, state, centres[i], crowded, factsOf(state))
        : null,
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
  return {
    width,
    height,
    radius,
    network,
    crowded,
    marksStarts: !startsAnywhere(model),
    nodes,
    route,
    edgeLabels,
  };
}
