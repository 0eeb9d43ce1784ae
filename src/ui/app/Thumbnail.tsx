import { extent, scaleLinear } from "d3";
import { type ReactNode, useEffect, useState } from "react";
import { validateSource } from "../../formulas/build.ts";
import { positionsOf } from "../../layout/positions.ts";
import { successorsOf } from "../../layout/structure.ts";
import type { Draft } from "../../model/draft.ts";
import { finish } from "../../model/finish.ts";
import { cached, type Model } from "../../model/model.ts";
import { budgetNumber, budgetOf } from "../../model/number-text.ts";
import { floatAnswerAt } from "../../solver/curves.ts";
import { roughCurve } from "../../solver/float-curve.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { stopColour } from "../shared/stop-colour.ts";

const [WIDTH, HEIGHT, MARGIN] = [200, 84, 11];
const MOST_LINKED_STATES = 12;

/** The states where the page would put them, shaded by the solver's own answer. A long row of them shows its rewards. */
function picture(draft: Draft, shaded: boolean): ReactNode {
  const model = validateSource(draft).model as Model;
  const { states } = model;
  const alpha = budgetNumber(budgetOf(draft.alpha));
  const outline = shaded ? floatAnswerAt(model, finish(roughCurve(model, alpha)), alpha)?.outline : undefined;
  const positions = positionsOf(draft, model);
  const linked = states.length <= MOST_LINKED_STATES;
  const places = states.map(({ id, point, reward }) =>
    model.variables.length === 1 && !linked
      ? [point?.[0] ?? 0, -Number(reward.n) / Number(reward.d)]
      : positions[id],
  );
  const along = (axis: number, length: number): ((value: number) => number) =>
    scaleLinear(extent(places, (place) => place[axis]) as [number, number], [MARGIN, length - MARGIN]);
  const inset = linked ? WIDTH / 6 : 0;
  const [x, y] = [along(0, WIDTH - 2 * inset), along(1, HEIGHT)];
  const points = places.map(([across, down]) => [inset + x(across), y(down)]);
  const links = linked
    ? successorsOf(model).flatMap((targets, from) => targets.map((to) => `M${points[from]}L${points[to]}`))
    : [];
  const radius = linked ? 7 : Math.min(4, Math.max(1.7, 34 / Math.sqrt(states.length)));
  return (
    <>
      <path d={links.join("")} />
      {points.map(([cx, cy], i) => {
        const stop = outline?.stops[i] ?? Number.NaN;
        const tosses = outline?.coins.some(({ state }) => state === i);
        return (
          <circle
            key={i}
            className={tosses ? "tosses" : Number.isNaN(stop) ? "unvisited" : undefined}
            {...{ cx, cy }}
            r={radius}
            style={Number.isNaN(stop) ? undefined : { fill: stopColour(stop) }}
          />
        );
      })}
    </>
  );
}

const shadedPicture = cached((draft: Draft) => picture(draft, true));

/** Drawn after the dialog has opened. While the answer is hidden it shows the states alone. */
export function Thumbnail({ draft }: { draft: Draft }): ReactNode {
  const hidden = useAnswerHidden();
  const [drawing, setDrawing] = useState<ReactNode>(null);
  useEffect(() => {
    const timer = setTimeout(() => setDrawing(hidden ? picture(draft, false) : shadedPicture(draft)));
    return () => clearTimeout(timer);
  }, [draft, hidden]);
  return (
    <svg className="thumbnail" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      {drawing}
    </svg>
  );
}
