import {
  type DOMAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type SyntheticEvent,
  useState,
} from "react";
import type { Position } from "../../model/draft.ts";
import { placeState, removeState } from "../../model/edits.ts";
import { edit, endGesture } from "../../store/document.ts";
import { setView } from "../../store/view.ts";
import { type Drag, useDrag } from "../shared/use-drag.ts";
import { drawState, drawTransition, type Inspected } from "./drawing.ts";
import { distance, type Point } from "./geometry.ts";
import type { Scene, SceneNode } from "./scene.ts";

const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const KEY_STEP = 12;

interface Setting {
  readonly scene: Scene;
  readonly pixelsPerUnit: number;
  readonly positionAt: (point: Point) => Position;
  readonly editable: boolean;
  /** In drawing mode a drag links states and a click edits. Otherwise a drag moves and a double click edits. */
  readonly drawing: boolean;
}

export interface Gestures {
  /** These go on the SVG, and serve all its nodes and edges. */
  readonly handlers: DOMAttributes<SVGSVGElement>;
  readonly pendingLink: string | null;
  readonly inspected: Inspected | null;
  inspect(target: Inspected | null): void;
}

const closest = (event: SyntheticEvent, selector: string): SVGElement | null =>
  (event.target as Element).closest<SVGElement>(selector);

export const focusNode = (id: number): void =>
  document.querySelector<SVGElement>(`.node[data-id="${id}"]`)?.focus();

export function useGestures({ scene, pixelsPerUnit, positionAt, editable, drawing }: Setting): Gestures {
  const [pendingLink, setPendingLink] = useState<string | null>(null);
  const [inspected, inspect] = useState<Inspected | null>(null);

  function nodeOf(event: SyntheticEvent): SceneNode | undefined {
    const id = closest(event, ".node")?.dataset.id;
    return scene.nodes.find(({ state }) => String(state.id) === id);
  }

  function pointOf(event: MouseEvent): Point {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return { x: (event.clientX - left) / pixelsPerUnit, y: (event.clientY - top) / pixelsPerUnit };
  }

  const move = ({ state, x, y }: SceneNode, dx: number, dy: number): void =>
    edit((draft) => placeState(draft, state, positionAt({ x: x + dx, y: y + dy })), `move ${state.id}`);

  function link(from: SceneNode): Drag {
    // A self-loop is drawn by leaving the node and coming back, which a shaky click does not do.
    let left = false;
    return {
      move(event) {
        const point = pointOf(event);
        left ||= distance(point, from) > scene.radius;
        setPendingLink(`M${from.x} ${from.y}L${point.x} ${point.y}`);
      },
      end(event) {
        setPendingLink(null);
        const to = scene.nodes.find((node) => distance(node, pointOf(event)) <= scene.radius + 6);
        if (to && event.type === "pointerup")
          inspect(left ? drawTransition(from.state.id, to.state.id) : { id: from.state.id });
      },
    };
  }

  const drag = useDrag((event) => {
    const node = nodeOf(event);
    setView({ selected: node?.state.id ?? null });
    if (!drawing) inspect(null);
    if (!node) return null;
    return editable && (drawing || event.shiftKey)
      ? link(node)
      : { move: (_event, dx, dy) => move(node, dx / pixelsPerUnit, dy / pixelsPerUnit) };
  });

  function editAt(event: MouseEvent): void {
    const [node, edge, point] = [nodeOf(event), closest(event, "[data-edge]"), pointOf(event)];
    const [id, to] = edge?.dataset.edge?.split(" ").map(Number) ?? [];
    if (node) inspect({ id: node.state.id });
    else if (edge) inspect({ id, to });
    else if (point.y < scene.height) inspect(inspected ? null : drawState(positionAt(point)));
  }

  function onKeyDown(event: KeyboardEvent<SVGSVGElement>): void {
    const [node, arrow] = [nodeOf(event), ARROWS[event.key]];
    if (!node) return;
    const index = scene.nodes.indexOf(node);
    const focusBy = (offset: number): void =>
      focusNode(scene.nodes[(index + offset + scene.nodes.length) % scene.nodes.length].state.id);
    if (arrow && event.shiftKey) move(node, arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
    else if (arrow) focusBy(arrow[0] + arrow[1]);
    else if (editable && (event.key === "Enter" || event.key === " ")) inspect({ id: node.state.id });
    else if (editable && (event.key === "Delete" || event.key === "Backspace")) {
      focusBy(1);
      edit((draft) => removeState(draft, node.state.id));
    } else return;
    event.preventDefault();
  }

  const handlers: Gestures["handlers"] = {
    ...drag,
    onKeyDown,
    onClick: (event) => drawing && !nodeOf(event) && editAt(event),
    onDoubleClick: (event) => editable && !drawing && editAt(event),
    onBlur: endGesture,
    onFocus(event) {
      const node = nodeOf(event);
      if (node) setView({ selected: node.state.id });
    },
  };
  return { handlers, pendingLink, inspected, inspect };
}
