import { memo, type ReactNode } from "react";
import type { Shown } from "../../store/results.ts";
import { useView } from "../../store/view.ts";
import { useMarks } from "../shared/marks.ts";
import { useRestedShown } from "../shared/use-rested.ts";
import { Callout } from "./Callout.tsx";
import { Edges } from "./Edges.tsx";
import { Node } from "./Node.tsx";
import type { Scene } from "./scene.ts";
import { Token } from "./Token.tsx";

const Shapes = memo(function Shapes({ scene, shown }: { scene: Scene; shown: Shown | null }): ReactNode {
  const marks = useMarks(shown);
  const selected = useView((view) => view.selected);
  const tabStop = scene.nodes.find(({ state }) => state.id === selected) ?? scene.nodes[0];
  return (
    <>
      <Edges scene={scene} marks={marks} />
      {scene.nodes.map((node) => {
        const mark = marks?.get(node.state.id);
        return (
          <Node
            key={node.state.id}
            node={node}
            radius={scene.radius}
            isTabStop={node === tabStop}
            startMarked={scene.marksStarts && node.state.initial.n > 0n}
            {...mark}
          />
        );
      })}
    </>
  );
});

/** The part of the graph that follows α. Over a canvas it catches up once α rests, and hides its arrows until then. */
export function Picture({ scene, onCanvas }: { scene: Scene; onCanvas: boolean }): ReactNode {
  const { shown, behind } = useRestedShown(onCanvas);
  return (
    <>
      <g className={behind ? "catching-up" : undefined}>
        <Shapes scene={scene} shown={shown} />
      </g>
      <Token scene={scene} />
      <Callout scene={scene} />
    </>
  );
}
