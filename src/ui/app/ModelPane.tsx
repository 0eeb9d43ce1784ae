import { lazy, type ReactNode, Suspense, useState } from "react";
import { variablesOf } from "../../analysis/variables.ts";
import { actionNames } from "../../model/draft.ts";
import type { Model } from "../../model/model.ts";
import { useBuilt } from "../../store/building.ts";
import { useDocument } from "../../store/document.ts";
import { setView, useView } from "../../store/view.ts";
import { Graph } from "../graph/Graph.tsx";
import { Choice } from "../shared/Choice.tsx";

const Shape = lazy(() => import("../shape/Shape.tsx"));

const PICTURES = [
  ["shape", "Picture"],
  ["graph", "Graph"],
] as const;

const MOST_STATES_FOR_GRAPH = 10;

const MOST_ACTIONS_FOR_GRAPH = 3;

const suitsShape = (model: Model): boolean =>
  (model.states.length > MOST_STATES_FOR_GRAPH ||
    actionNames(model.states).length > MOST_ACTIONS_FOR_GRAPH) &&
  (variablesOf(model)?.telling ?? false);

function Empty({ children }: { children?: ReactNode }): ReactNode {
  return (
    <section className="pane graph" aria-label="Chain">
      <div className="pane-head">
        <h2>Where to stop</h2>
      </div>
      <p className="quiet">{children}</p>
    </section>
  );
}

function Pictures({ model }: { model: Model }): ReactNode {
  const wanted = useView((view) => view.picture);
  // Once a model has outgrown its graph it keeps the picture, which would otherwise flip to and fro as a size slides.
  const [outgrown, setOutgrown] = useState(false);
  const inFormulas = useDocument(({ draft }) => draft.formulas !== undefined);
  const suits = suitsShape(model);
  if (suits && inFormulas && !outgrown) setOutgrown(true);
  if (!variablesOf(model)) return <Graph model={model} chooser={null} />;
  const picture = wanted ?? (suits || outgrown ? "shape" : "graph");
  const chooser = (
    <Choice
      label="Draw the model as"
      value={picture}
      options={PICTURES}
      onChange={(chosen) => setView({ picture: chosen })}
    />
  );
  if (picture === "graph") return <Graph model={model} chooser={chooser} />;
  return (
    <Suspense fallback={<Empty />}>
      <Shape model={model} chooser={chooser} />
    </Suspense>
  );
}

/** The chain graph, or the model against its variables. */
export function ModelPane(): ReactNode {
  const model = useBuilt((built) => built.drawn);
  return model ? (
    <Pictures model={model} />
  ) : (
    <Empty>The states appear here once the formulas make them.</Empty>
  );
}
