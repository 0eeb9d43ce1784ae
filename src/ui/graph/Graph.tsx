import { type ReactNode, useMemo, useRef, useState } from "react";
import { positionsOf, tidied } from "../../layout/positions.ts";
import type { Position } from "../../model/draft.ts";
import type { Model } from "../../model/model.ts";
import { useBuilt } from "../../store/building.ts";
import { currentDraft, edit, useDocument } from "../../store/document.ts";
import { useInLesson } from "../../store/lesson.ts";
import { useResults } from "../../store/results.ts";
import { setView, useAnswerHidden, useScreen, useView } from "../../store/view.ts";
import { Choice } from "../shared/Choice.tsx";
import { IconButton } from "../shared/Icon.tsx";
import { LegendRows, layOutLegend } from "../shared/LegendRows.tsx";
import { useRuleTitle } from "../shared/marks.ts";
import { Stale } from "../shared/Stale.tsx";
import type { Unread } from "../shared/state-facts.ts";
import { shapeOf, useSize } from "../shared/use-size.ts";
import { Footer } from "./Footer.tsx";
import { fitInto, LEGIBLE_RADIUS } from "./fit.ts";
import type { Point } from "./geometry.ts";
import { Inspector } from "./Inspector.tsx";
import { legendItems } from "./legend.tsx";
import { Picture } from "./Picture.tsx";
import { buildScene } from "./scene.ts";
import { useGestures } from "./use-gestures.ts";
import { useZoom } from "./use-zoom.ts";
import "./graph.css";

import { classes } from "../shared/text.ts";
import { DiscCanvas } from "./DiscCanvas.tsx";

/** A larger model needs all the space for its nodes. */
const MOST_STATES_WITH_ROOM = 6;

const MOST_SVG_DISCS = 100;
const MOST_TIDY_BY_HAND = 4;

const EDGE_WEIGHTS = [
  ["probability", "Probability"],
  ["flow", "Flow"],
] as const;

/** `chooser` switches to another picture of the model. */
export function Graph({ model, chooser }: { model: Model; chooser: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const { width, height, pixelsPerUnit } = useSize(frame);
  const { states } = model;
  const written = useDocument((state) => state.draft.positions);
  const places = useDocument((state) => state.draft.places);
  const formulas = useDocument((state) => state.draft.formulas);
  const positions = useMemo(
    () => positionsOf({ formulas, places, positions: written }, model),
    [formulas, places, written, model],
  );
  const problems = useBuilt((built) => built.problems);
  const edgeWeight = useView((view) => view.edgeWeight);
  const hidden = useAnswerHidden();
  const hasUnfedLoop = useResults(({ result }) => !hidden && result?.rounded.at(-1)?.course.kind === "unfed");
  const legend = useMemo(
    () => layOutLegend(legendItems(model, hasUnfedLoop), width),
    [model, hasUnfedLoop, width],
  );
  const plotHeight = Math.max(0, height - legend.height - 2);

  const [wantsDrawing, setDrawing] = useState(false);
  const exploring = useScreen((screen) => screen.mode === "explore");
  const editable = !useInLesson() && exploring && !formulas;
  const drawing = wantsDrawing && editable;

  // Dragging a node must not move the others, nor may drawing one. The fit follows positions only when asked to.
  const [fitted, setFitted] = useState(positions);
  const stateCount = states.length;
  const outgrown =
    Object.keys(fitted).length !== Object.keys(positions).length || states.some(({ id }) => !fitted[id]);
  if (outgrown && !drawing) setFitted(positions);
  const hasLoops =
    stateCount <= MOST_STATES_WITH_ROOM &&
    model.states.some(({ actions }, i) => actions.some(({ targets }) => targets.includes(i)));
  const [roomForLoops, setRoomForLoops] = useState(hasLoops);
  if (hasLoops !== roomForLoops && !drawing) setRoomForLoops(hasLoops);
  const fit = useMemo(
    () => fitInto(Object.values(fitted), width, plotHeight, roomForLoops),
    [fitted, width, plotHeight, roomForLoops],
  );
  const zoom = useZoom(svg);
  const { transform } = zoom;
  const scene = useMemo(() => {
    const centres = model.states.map(({ id }) => {
      const { x, y } = fit.place(positions[id]);
      return { x: transform.x + transform.k * x, y: transform.y + transform.k * y };
    });
    const unread: Unread = ({ id }, field) =>
      problems.some(({ place }) => place.kind === "cell" && place.state === id && place.field === field);
    return buildScene(model, centres, fit.radiusAt(transform.k), width, plotHeight, unread);
  }, [model, problems, positions, fit, transform, width, plotHeight]);
  const positionAt = ({ x, y }: Point): Position =>
    fit.invert({ x: (x - transform.x) / transform.k, y: (y - transform.y) / transform.k });
  const { handlers, pendingLink, inspected, inspect } = useGestures({
    scene,
    pixelsPerUnit,
    positionAt,
    editable,
    drawing,
  });

  const onCanvas = stateCount > MOST_SVG_DISCS && scene.radius < LEGIBLE_RADIUS;

  function bringIntoView(id: number): void {
    setView({ selected: id });
    if (transform.k > 1) zoom.centreOn(fit.place(positions[id]));
  }

  function refit(): void {
    setFitted(positionsOf(currentDraft(), model));
    zoom.reset();
  }

  const arrowChoice = (
    <Choice
      label="Arrows show"
      value={edgeWeight}
      options={EDGE_WEIGHTS}
      onChange={(weight) => setView({ edgeWeight: weight })}
    />
  );

  function tidy(): void {
    edit(tidied);
    refit();
  }

  return (
    <section className="pane graph" aria-label="Chain">
      <div className="pane-head">
        <h2>{useRuleTitle()}</h2>
        <div className="tools">
          {chooser || arrowChoice}
          {editable && (
            <IconButton
              icon="draw"
              label="Draw"
              aria-pressed={drawing}
              onClick={() => setDrawing(!drawing)}
            />
          )}
          <IconButton icon="minus" label="Zoom out" onClick={() => zoom.by(1 / 1.5)} />
          <IconButton icon="plus" label="Zoom in" onClick={() => zoom.by(1.5)} />
          <IconButton icon="fit" label="Fit" onClick={refit} />
        </div>
      </div>
      <Stale
        className={classes("chart", onCanvas && "on-canvas", drawing && "drawing")}
        ref={frame}
        style={shapeOf(width, height)}
      >
        {onCanvas && <DiscCanvas scene={scene} pixelsPerUnit={pixelsPerUnit} />}
        {/* biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset */}
        <svg
          ref={svg}
          data-testid="chain-graph"
          role="group"
          aria-label="The states and their transitions"
          viewBox={`0 0 ${width} ${height}`}
          {...handlers}
        >
          {width > 0 && <Picture scene={scene} onCanvas={onCanvas} />}
          {pendingLink && <path className="pending-link" d={pendingLink} />}
          <rect className="backdrop" y={plotHeight} width={width} height={height - plotHeight} />
          <LegendRows legend={legend} y={plotHeight + 2} />
        </svg>
      </Stale>
      {inspected && editable && (
        <Inspector key={JSON.stringify(inspected)} target={inspected} scene={scene} onChange={inspect} />
      )}
      <Footer
        model={model}
        onTidy={exploring && (drawing || stateCount > MOST_TIDY_BY_HAND) ? tidy : undefined}
        drawing={drawing}
        onFind={bringIntoView}
      >
        {chooser && arrowChoice}
      </Footer>
    </section>
  );
}
