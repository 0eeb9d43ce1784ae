import { memo, type ReactNode, useMemo, useRef, useState } from "react";
import { pointText } from "../../analysis/conditions.ts";
import { type Variables, variablesOf } from "../../analysis/variables.ts";
import { formatCount, listText } from "../../model/display.ts";
import { indexById } from "../../model/draft.ts";
import { indicesWhere, type Model } from "../../model/model.ts";
import { outlineAfter, premiumsAt } from "../../solver/curves.ts";
import { useAxisEnd } from "../../store/alpha-axis.ts";
import { type Result, useResults, useShown } from "../../store/results.ts";
import { useAnswerHidden, useView } from "../../store/view.ts";
import { decisionText, useMarks, useRuleTitle } from "../shared/marks.ts";
import { Stale } from "../shared/Stale.tsx";
import { commonCost, costText, everyMoveText, rewardText } from "../shared/state-facts.ts";
import { shorten } from "../shared/text.ts";
import { shapeOf, useSize } from "../shared/use-size.ts";
import type { PictureProps } from "./Chart.tsx";
import { MapControls, type MapView, mapViewOf } from "./MapControls.tsx";
import { mapGrid } from "./map-grid.ts";
import { Profile } from "./Profile.tsx";
import { StopMap } from "./StopMap.tsx";
import "./shape.css";

const FEWEST_TO_CROP = 60;
const FEWEST_SHOWN = 12;

/** In a long row, the stretch that the rule visits anywhere on the α axis, and a little more. */
function visitedStretch(row: readonly number[], result: Result, alpha: number): readonly number[] {
  const stops = row.length >= FEWEST_TO_CROP && outlineAfter(result.model, result, alpha)?.stops;
  const visited = stops ? indicesWhere(row, (state) => !Number.isNaN(stops[state])) : [];
  if (visited.length === 0) return row;
  const [first, last] = [visited[0], visited[visited.length - 1]];
  const margin = Math.ceil(Math.max((last - first) / 5, (FEWEST_SHOWN - last + first) / 2));
  const stretch = row.slice(Math.max(0, first - margin), last + margin + 1);
  return stretch.length < row.length / 2 ? stretch : row;
}

type Drawing = Pick<PictureProps, "model" | "variables" | "width" | "height">;

/** The part that follows α. */
const LivePicture = memo(function LivePicture({
  states,
  map,
  ...drawing
}: Drawing & {
  states: readonly number[];
  map: MapView | null;
}): ReactNode {
  const { model, variables } = drawing;
  const shown = useShown();
  const marks = useMarks(shown);
  const outline = marks?.model === model ? marks.outline : null;
  const grid = useMemo(() => map && mapGrid(variables, map.axes, map.slice), [variables, map]);
  if (map && grid) return <StopMap {...drawing} outline={outline} grid={grid} axes={map.axes} />;
  const worth =
    shown && outline === shown.outline
      ? { premiums: premiumsAt(shown.result, shown), multiplier: shown.solution.multiplier }
      : null;
  return <Profile {...drawing} outline={outline} states={states} worth={worth} />;
});

/** The state that is pointed at, or else what the picture leaves out. */
function Caption({ model, variables }: { model: Model; variables: Variables }): ReactNode {
  const index = useView((view) => indexById(model.states).get(view.pointed ?? view.selected ?? -1));
  const marks = useMarks(useResults(({ shown }) => (index === undefined ? null : shown)));
  if (index !== undefined) {
    const [state, point] = [model.states[index], model.states[index].point];
    const mark = marks?.get(state.id);
    const name = point ? pointText(variables.names, point) : shorten(state.name, 24);
    return [name, rewardText(state), costText(state), mark && decisionText(mark)].filter(Boolean).join(" · ");
  }
  const cost = commonCost(model);
  const ends = model.states.flatMap((state, k) =>
    variables.points[k] ? [] : `${shorten(state.name, 14)} (${rewardText(state)})`,
  );
  const costs = cost
    ? `${everyMoveText(cost).replace(/^./, (first) => first.toUpperCase())}.`
    : "Point at a state for its cost.";
  return `${costs}${ends.length ? ` Not drawn: ${listText(ends, 3)}.` : ""}`;
}

/** The model against its variables. It is drawn from the solved model, so that r, v and δ always belong together. */
export default function Shape({ model: drawn, chooser }: { model: Model; chooser: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const result = useResults(({ shown }) => (shown && variablesOf(shown.result.model) ? shown.result : null));
  const model = result?.model ?? drawn;
  const variables = variablesOf(model) as Variables;
  const axes = useView((view) => view.axes);
  const slice = useView((view) => view.slice);
  const map = useMemo(() => {
    const { names, points } = variables;
    const start =
      points.find((point, k) => point && model.states[k].initial.n > 0n) ?? points.find(Boolean) ?? [];
    return names.length > 1 ? mapViewOf(variables, start, { axes, slice }) : null;
  }, [model, variables, axes, slice]);

  const row = useMemo(() => {
    const { points } = variables;
    return indicesWhere(points, Boolean).sort((a, b) => (points[a]?.[0] ?? 0) - (points[b]?.[0] ?? 0));
  }, [variables]);
  const axisEnd = useAxisEnd();
  const hidden = useAnswerHidden();
  const furthest = useResults(({ shown }) => Math.max(axisEnd, shown?.solution.alpha ?? 1));
  const stretch = useMemo(
    () => (result && !hidden && variables.names.length === 1 ? visitedStretch(row, result, furthest) : row),
    [row, result, hidden, variables, furthest],
  );
  const [showsAll, setShowsAll] = useState(false);

  return (
    <section className="pane graph shape" aria-label="Picture">
      <div className="pane-head">
        <h2>{useRuleTitle()}</h2>
        <div className="tools">{chooser}</div>
      </div>
      {map && variables.names.length > 2 && <MapControls variables={variables} view={map} />}
      <Stale className="chart" ref={frame} style={shapeOf(width, height)}>
        {width > 0 && (
          <LivePicture {...{ model, variables, width, height }} states={showsAll ? row : stretch} map={map} />
        )}
      </Stale>
      <div className="graph-footer">
        <p className="hint" aria-live="polite">
          <Caption model={model} variables={variables} />
        </p>
        {stretch !== row && (
          <button type="button" className="link hint" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Show the visited part" : `Show all ${formatCount(row.length)} states`}
          </button>
        )}
      </div>
    </section>
  );
}
