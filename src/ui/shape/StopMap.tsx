import { scaleLinear, ticks } from "d3";
import { memo, type ReactNode, useMemo } from "react";
import { percentText } from "../../model/display.ts";
import { actionNames } from "../../model/draft.ts";
import { hasBans } from "../../model/model.ts";
import { STOP } from "../../solver/policy.ts";
import { useTrialRule } from "../../store/trial-rule.ts";
import { Axes, labelExtent, spacedTicks, tickText, widestTick } from "../shared/Axes.tsx";
import { layOutLegend } from "../shared/LegendRows.tsx";
import { inkOnStopColour } from "../shared/stop-colour.ts";
import { shorten, textWidth } from "../shared/text.ts";
import { Chart, fewStarts, type PictureProps } from "./Chart.tsx";
import { looksOf, runsOf, type Spot } from "./cells.ts";
import { boundaryOf, type MapGrid } from "./map-grid.ts";
import { type Region, Regions, regionLegend } from "./Regions.tsx";
import { Spots } from "./Spots.tsx";

const TOP = 8;
const UNDER_AXIS = 36;
const LARGEST_CELL = 56;
const SMALLEST_RULED_CELL = 9;

interface Props extends PictureProps {
  readonly grid: MapGrid;
  readonly axes: readonly number[];
}

/** The places of round values, where the variable takes them, and otherwise of evenly spaced ones. */
function tickPlaces(values: readonly number[], count: number): number[] {
  const round = ticks(values[0], values[values.length - 1], count)
    .filter(Number.isInteger)
    .map((tick) => values.indexOf(tick));
  return round.length > 1 && !round.includes(-1) ? round : [...values.keys()];
}

const START_LEGEND = { text: "start", keyWidth: 9, key: <circle className="start-mark" cx={4} r={4} /> };

const StillAxes = memo(Axes);

/** The picture for two variables: the plane, shaded by δ, with the boundary between stopping and going on. */
export function StopMap({ grid, axes, ...picture }: Props): ReactNode {
  const { model, variables, outline, width, height } = picture;
  const isTrial = useTrialRule() !== null;
  const layout = useMemo(() => {
    const { across, up, columns } = grid;
    const starts = fewStarts(
      model,
      columns.flatMap((states) => [...states].filter((state) => state >= 0)),
    );
    const legend = layOutLegend(
      [...regionLegend(hasBans(model), isTrial), ...(starts.length ? [START_LEGEND] : [])],
      width,
    );
    const left = 26 + widestTick([up[0], up[up.length - 1]]);
    const room = Math.max(20, height - legend.height - UNDER_AXIS - TOP);
    const [cellWidth, cellHeight] = [
      Math.min(LARGEST_CELL, (width - left - 10) / across.length),
      Math.min(LARGEST_CELL, room / up.length),
    ];
    const top = TOP + (room - cellHeight * up.length) / 2;
    const x = scaleLinear([-0.5, across.length - 0.5], [left, left + cellWidth * across.length]);
    const y = scaleLinear([-0.5, up.length - 0.5], [top + cellHeight * up.length, top]);
    const spots = columns.flatMap((states, column) =>
      [...states].flatMap((state, row): Spot[] =>
        state < 0
          ? []
          : [{ state, x: x(column - 0.5), y: y(row + 0.5), width: cellWidth, height: cellHeight }],
      ),
    );
    const [xText, yText] = [across, up].map((values) => (place: number) => tickText(values[place]));
    const xTicks = spacedTicks(tickPlaces(across, width / 50), x, (place) => labelExtent(xText(place)));
    const yTicks = spacedTicks(tickPlaces(up, room / 36), y, () => 14);
    const rules = [
      ...(cellWidth >= SMALLEST_RULED_CELL
        ? across.map((_, k) => `M${x(k - 0.5)} ${y.range().join("V")}`)
        : []),
      ...(cellHeight >= SMALLEST_RULED_CELL
        ? up.map((_, k) => `M${left} ${y(k - 0.5)}H${x.range()[1]}`)
        : []),
    ].join("");
    return {
      legend,
      cellWidth,
      cellHeight,
      spots,
      rules,
      starts: spots.filter(({ state }) => starts.includes(state)),
      scales: { x, y, xText, yText, xTicks, yTicks },
    };
  }, [isTrial, grid, model, width, height]);
  const { legend, cellWidth, cellHeight, spots, rules, starts, scales } = layout;
  const { x, y } = scales;

  const lookOf = looksOf(model, outline, actionNames(model.states).length > 1);
  const regions = grid.columns.flatMap((states, column) =>
    runsOf(states, lookOf).map(
      ({ look, from, to }): Region => ({
        look,
        x: x(column - 0.5),
        y: y(to - 0.5),
        width: cellWidth,
        height: cellHeight * (to - from),
      }),
    ),
  );
  const stopsForSure = (state: number): boolean =>
    model.states[state].mayStop && outline?.choices[state] === STOP && !(outline.stops[state] < 1);
  const boundary = boundaryOf(grid, stopsForSure).map(
    ([column, row, right]) =>
      `M${x(column - 0.5).toFixed(1)} ${y(row - 0.5).toFixed(1)}${right ? `h${cellWidth.toFixed(1)}` : `v${-cellHeight.toFixed(1)}`}`,
  );
  const fontSize = Math.min(11, cellHeight - 2);
  const [xName, yName] = axes.map((axis) => shorten(variables.names[axis], 24));

  function cellText({ look, ...box }: Region): ReactNode {
    const { stop, coin, action } = look;
    const full = coin && stop ? percentText(stop) : action;
    const text =
      full &&
      [full, ...(coin ? [] : [[...full][0]])].find((spelling) => textWidth(spelling, fontSize) < cellWidth);
    if (!text || stop === null) return null;
    return (
      <text
        key={`${box.x} ${box.y}`}
        className="cell-text"
        x={box.x + box.width / 2}
        y={box.y + box.height / 2}
        dy="0.35em"
        fontSize={fontSize}
        style={{ fill: inkOnStopColour(stop) }}
      >
        {text}
      </text>
    );
  }

  return (
    <>
      <Chart
        {...picture}
        legend={legend}
        about={`A map of where to stop, with ${xName} across and ${yName} up.`}
      >
        <Regions regions={regions.filter(({ look }) => !look.coin)} />
        <path className="cell-rules" d={rules} />
        <path className="boundary" data-testid="boundary" d={boundary.join("")} />
        <Regions regions={regions.filter(({ look }) => look.coin)} />
        {fontSize >= 8 && regions.map(cellText)}
        {starts.map((spot) => (
          <circle
            key={spot.state}
            className="start-mark"
            cx={spot.x + cellWidth / 2}
            cy={spot.y + cellHeight / 2}
            r={4}
          />
        ))}
        <StillAxes {...scales} grid={false} />
        <text className="variable-name" x={(x.range()[0] + x.range()[1]) / 2} y={y.range()[0] + 31}>
          {xName}
        </text>
        <text
          className="variable-name"
          transform={`translate(11 ${(y.range()[0] + y.range()[1]) / 2}) rotate(-90)`}
        >
          {yName}
        </text>
      </Chart>
      <Spots {...{ model, spots, width, height }} />
    </>
  );
}
