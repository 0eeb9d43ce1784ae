import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from "react";
import type { Position } from "../../model/draft.ts";
import { moveState } from "../../model/edits.ts";
import { edit, endGesture } from "../../store/document.ts";
import { setView } from "../../store/view.ts";
import { useDrag } from "../shared/use-drag.ts";
import type { Point } from "./geometry.ts";
import type { Scene, SceneNode } from "./scene.ts";

const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const KEY_STEP = 12;

export function nodeOf(scene: Scene, event: SyntheticEvent): SceneNode | undefined {
  const id = (event.target as Element).closest<SVGElement>(".node")?.dataset.id;
  return scene.nodes.find(({ state }) => String(state.id) === id);
}

/** Selecting and moving nodes, by pointer or keyboard. The handlers go on the SVG and serve all its nodes. */
export function useNodeGestures(
  scene: Scene,
  pixelsPerUnit: number,
  positionAt: (point: Point) => Position,
): DOMAttributes<SVGSVGElement> {
  const move = ({ state, x, y }: SceneNode, dx: number, dy: number): void =>
    edit((draft) => moveState(draft, state.id, positionAt({ x: x + dx, y: y + dy })), `move ${state.id}`);

  const drag = useDrag((event) => {
    const node = nodeOf(scene, event);
    setView({ selected: node?.state.id ?? null });
    return node ? { move: (_event, dx, dy) => move(node, dx / pixelsPerUnit, dy / pixelsPerUnit) } : null;
  });

  function onKeyDown(event: KeyboardEvent<SVGSVGElement>): void {
    const [node, arrow] = [nodeOf(scene, event), ARROWS[event.key]];
    if (!node || !arrow) return;
    event.preventDefault();
    if (event.shiftKey) {
      move(node, arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
      return;
    }
    const next = scene.nodes.at((scene.nodes.indexOf(node) + arrow[0] + arrow[1]) % scene.nodes.length);
    event.currentTarget.querySelector<SVGElement>(`[data-id="${next?.state.id}"]`)?.focus();
  }

  return {
    ...drag,
    onKeyDown,
    onBlur: endGesture,
    onFocus(event) {
      const node = nodeOf(scene, event);
      if (node) setView({ selected: node.state.id });
    },
  };
}
