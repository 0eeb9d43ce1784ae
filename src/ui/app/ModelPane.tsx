import type { ReactNode } from "react";
import { useBuilt } from "../../store/building.ts";
import { Graph } from "../graph/Graph.tsx";

export function ModelPane(): ReactNode {
  const model = useBuilt((built) => built.drawn);
  if (!model) {
    return (
      <section className="pane graph" aria-label="Chain">
        <div className="pane-head">
          <h2>Where to stop</h2>
        </div>
        <p className="quiet">The states appear here once the formulas make them.</p>
      </section>
    );
  }
  return <Graph model={model} chooser={null} />;
}
