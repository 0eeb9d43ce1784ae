import type { ReactNode } from "react";
import { useView } from "../../store/view.ts";
import { Callout } from "./Callout.tsx";
import { Edges } from "./Edges.tsx";
import { useMarks } from "./marks.ts";
import { Node } from "./Node.tsx";
import type { Scene } from "./scene.ts";
import { Token } from "./Token.tsx";

/** The part of the graph that follows α. */
export function Picture({ scene }: { scene: Scene }): ReactNode {
  const marks = useMarks();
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
            stop={mark?.stop}
            exactStop={mark?.exactStop}
            randomises={mark?.randomises}
            inUnfedLoop={mark?.inUnfedLoop}
          />
        );
      })}
      <Token scene={scene} />
      <Callout scene={scene} marks={marks} />
    </>
  );
}
