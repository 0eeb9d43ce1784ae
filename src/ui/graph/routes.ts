import { least } from "d3";
import {
  type Arc,
  angleBetween,
  angleTo,
  bentArc,
  distance,
  loopArc,
  type Point,
  samplesOf,
} from "./geometry.ts";
import type { Edge, Network } from "./network.ts";

const MOST_NODES_TO_AVOID = 60;
const LANE_BEND = 0.34;
const COMPASS = Array.from({ length: 16 }, (_, k) => ((k - 4) * Math.PI) / 8);

export type Route = (edge: Edge) => Arc;

/** Chooses each arrow's curve from the positions alone, so that nothing moves with α. Curves are made on demand. */
export function createRouter(
  network: Network,
  centres: ReadonlyMap<number, Point>,
  radius: number,
  middle: Point,
): Route {
  const arcs = new Map<Edge, Arc>();
  const nodes = [...centres.values()];
  const inView = ({ x, y }: Point): boolean =>
    Math.abs(x - middle.x) < middle.x - 3 && Math.abs(y - middle.y) < middle.y - 3;
  const small = centres.size <= MOST_NODES_TO_AVOID;
  const centreOf = (id: number): Point => centres.get(id) ?? middle;
  const edgesFrom = (id: number): readonly Edge[] => network.edgesFrom.get(id) ?? [];

  function between({ from, to, lane }: Edge): Arc {
    const arcBy = (bend: number): Arc => bentArc(centreOf(from), centreOf(to), radius, bend);
    if (!small) return arcBy(0.2);
    const twoWay = edgesFrom(to).some((edge) => edge.to === from);
    const lanes = edgesFrom(from).filter((edge) => edge.to === to).length;
    const span = distance(centreOf(from), centreOf(to));
    const base = twoWay
      ? Math.min(0.36, 0.12 + 22 / span) + lane * LANE_BEND
      : (lane - (lanes - 1) / 2) * 1.5 * LANE_BEND;
    const detourLength = (node: Point): number =>
      distance(node, centreOf(from)) + distance(node, centreOf(to));
    const others = nodes.filter(
      (node) =>
        node !== centreOf(from) && node !== centreOf(to) && detourLength(node) < 1.3 * span + 2 * radius,
    );
    const endsInView = inView(centreOf(from)) && inView(centreOf(to));
    const intrusion = (arc: Arc): number => {
      let depth = 0;
      for (const point of samplesOf(arc, 10)) {
        if (endsInView && !inView(point)) depth += radius;
        for (const other of others) depth += Math.max(0, radius + 7 - distance(point, other));
      }
      return depth;
    };
    if (intrusion(arcBy(base)) === 0) return arcBy(base);
    const detours = twoWay || lanes > 1 ? [0, 0.25, 0.5, 0.75] : [0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75];
    return arcBy(
      base + (least(detours, (detour) => intrusion(arcBy(base + detour)) + 8 * Math.abs(detour)) ?? 0),
    );
  }

  /** Points into the widest gap between the node's other arrows, and outward when there is a choice. */
  function loop({ from, lane }: Edge): Arc {
    const centre = centreOf(from);
    // In a busy graph the label is underneath, and there is no gap to look for.
    if (!network.sparse) return loopArc(centre, radius, -Math.PI / 4, 0.7);
    const taken = [...network.edgesFrom.values()].flat().flatMap((edge) => {
      if (edge.from === edge.to)
        return edge.from === from && edge.lane < lane ? [angleTo(centre, samplesOf(route(edge), 1)[0])] : [];
      return edge.from === from
        ? [angleTo(centre, route(edge)[0])]
        : edge.to === from
          ? [angleTo(centre, route(edge)[3])]
          : [];
    });
    const outward = centre.y > middle.y + 1 ? Math.PI / 2 : -Math.PI / 2;
    const crowding = (angle: number): number =>
      0.05 * angleBetween(angle, outward) +
      0.3 * Math.abs(Math.cos(angle)) -
      Math.min(1.1, ...taken.map((other) => angleBetween(angle, other)));
    return loopArc(centre, radius, least(COMPASS, crowding) ?? outward);
  }

  function route(edge: Edge): Arc {
    const arc = arcs.get(edge) ?? (edge.from === edge.to ? loop(edge) : between(edge));
    arcs.set(edge, arc);
    return arc;
  }
  return route;
}
