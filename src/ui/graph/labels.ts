import {
  type Arc,
  angleTo,
  type Box,
  distance,
  isNearBox,
  overlaps,
  type Point,
  pointOn,
  samplesOf,
} from "./geometry.ts";

type Extent = Pick<Box, "width" | "height">;

/** Hands out room for labels. One that fits nowhere gets none, so labels never collide. */
export class LabelSpace {
  private readonly bounds: Extent;
  private readonly nodes: readonly Point[];
  private readonly radius: number;
  private readonly lines: readonly { arc: Arc; points: readonly Point[] }[];
  private readonly taken: Box[];

  constructor(
    bounds: Extent,
    nodes: readonly Point[],
    radius: number,
    arcs: readonly Arc[],
    taken: readonly Box[] = [],
  ) {
    this.bounds = bounds;
    this.nodes = nodes;
    this.radius = radius;
    this.lines = arcs.map((arc) => ({ arc, points: samplesOf(arc, 24) }));
    this.taken = [...taken];
  }

  besideNode(centre: Point, extent: Extent): Box | null {
    const gap = this.radius + 6;
    const side = centre.x < this.bounds.width / 2 - 1 ? -1 : 1;
    const level = centre.y < this.bounds.height / 2 - 1 ? -1 : 1;
    const directions = [
      [side, 0],
      [0, level],
      [side, level],
      [0, -level],
      [-side, 0],
      [side, -level],
      [-side, level],
      [-side, -level],
    ];
    return this.take(
      directions.map(([dx, dy]) => {
        const reach = dx && dy ? gap * Math.SQRT1_2 : gap;
        return {
          ...extent,
          x: centre.x + dx * (reach + extent.width / 2),
          y: centre.y + dy * (reach + extent.height / 2),
        };
      }),
    );
  }

  /** In a crowd a label always goes under its node, or it would be unclear whose it is. */
  underNode(centre: Point, extent: Extent): Box | null {
    return this.take([{ ...extent, x: centre.x, y: centre.y + this.radius + 3 + extent.height / 2 }]);
  }

  /** Just past the tip of a self-loop, which is too small to carry a label. */
  pastLoop(arc: Arc, extent: Extent): Box | null {
    const tip = pointOn(arc, 0.5);
    const angle = angleTo({ x: (arc[0].x + arc[3].x) / 2, y: (arc[0].y + arc[3].y) / 2 }, tip);
    const places = [0, 1.2, -1.2].map((turn) => ({
      ...extent,
      x: tip.x + Math.cos(angle + turn) * (extent.width / 2 + 3 + 10 * Math.abs(turn)),
      y: tip.y + Math.sin(angle + turn) * (extent.height / 2 + 3),
    }));
    return this.take(places, arc) ?? this.onArc(arc, extent);
  }

  /** On the arrow, or failing that beside its middle, on the side that it bends to. */
  onArc(arc: Arc, extent: Extent): Box | null {
    const along = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78].map((t) => ({ ...extent, ...pointOn(arc, t) }));
    const side = angleTo(arc[0], arc[3]) - Math.PI / 2;
    const beside = {
      ...extent,
      x: along[0].x + Math.cos(side) * (extent.width / 2 + 2),
      y: along[0].y + Math.sin(side) * (extent.height / 2 + 3),
    };
    // A label would hide most of a short arrow.
    const short = distance(arc[0], arc[3]) < 2 * extent.width;
    return (short ? this.take([beside], arc) : null) ?? this.take(along, arc) ?? this.take([beside], arc);
  }

  private isFree(box: Box): boolean {
    const { width, height } = this.bounds;
    return (
      Math.min(box.x, width - box.x) >= box.width / 2 &&
      Math.min(box.y, height - box.y) >= box.height / 2 &&
      !this.taken.some((other) => overlaps(box, other)) &&
      !this.nodes.some((node) => isNearBox(node, box, this.radius + 2))
    );
  }

  /** Of the free candidates, the first that fewest other arrows cross. */
  private take(candidates: readonly Box[], own?: Arc): Box | null {
    let box: Box | null = null;
    let fewest = Number.POSITIVE_INFINITY;
    for (const candidate of candidates) {
      if (fewest === 0 || !this.isFree(candidate)) continue;
      const crossings = this.lines.filter(
        ({ arc, points }) => arc !== own && points.some((point) => isNearBox(point, candidate, 3)),
      ).length;
      if (crossings < fewest) [box, fewest] = [candidate, crossings];
    }
    if (box) this.taken.push(box);
    return box;
  }
}
