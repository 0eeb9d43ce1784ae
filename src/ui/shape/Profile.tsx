import { extent, line, min, pairs, scaleLinear } from "d3";
import { type ReactNode, useMemo, useState } from "react";
import { formatDecimal, percentText } from "../../model/display.ts";
import { actionNames } from "../../model/draft.ts";
import { hasBans, inFloats } from "../../model/model.ts";
import { useTrialRule } from "../../store/trial-rule.ts";
import { Axes, labelExtent, spacedTicks, tickText, widestTick } from "../shared/Axes.tsx";
import { type LegendItem, layOutLegend } from "../shared/LegendRows.tsx";
import { shorten, textWidth } from "../shared/text.ts";
import { type Range, union, useHeldRange } from "../shared/use-held.ts";
import { Chart, fewStarts, type PictureProps } from "./Chart.tsx";
import { looksOf, runsOf, type Spot } from "./cells.ts";
import { extremes } from "./extremes.ts";
import { type Region, Regions, regionLegend } from "./Regions.tsx";
import { Spots } from "./Spots.tsx";

const TOP = 20;
const BAND = 13;
const UNDER_BAND = 34;
const MOST_DOTS = 60;

interface Props extends PictureProps {
  /** The states to draw, in order of the variable. */
  readonly states: readonly number[];
  /** v − r by state, and the price of time that it is for. */
  readonly worth: { readonly premiums: ArrayLike<number>; readonly multiplier: number } | null;
}

function lineLegend(multiplier: number | undefined): LegendItem[] {
  const reward = {
    text: "reward r",
    keyWidth: 16,
    key: (
      <>
        <path className="reward-line" d="M0 0h16" />
        <path className="reward-dots" d="M8 0h0" />
      </>
    ),
  };
  if (multiplier === undefined) return [reward];
  return [
    reward,
    {
      text: multiplier > 0 ? "value v, paying λ a step" : "value v",
      keyWidth: 16,
      key: <path className="worth-line" d="M0 0h16" />,
    },
  ];
}

/** The stretches with one decision, whether visited or not. */
function captionsOf(regions: readonly Region[]): { text: string; left: number; right: number }[] {
  const captions: ReturnType<typeof captionsOf> = [];
  for (const { look, x, width } of regions) {
    const text =
      look.stop === null || look.coin ? "" : look.stop === 1 ? "stop" : shorten(look.action ?? "go on", 12);
    const last = captions.at(-1);
    if (last?.text === text) last.right = x + width;
    else captions.push({ text, left: x, right: x + width });
  }
  return captions;
}

/** The textbook picture for one variable: r and v against it. The rule stops where they meet. */
export function Profile({ states, worth, ...picture }: Props): ReactNode {
  const { model, variables, outline, width, height } = picture;
  const rewards = inFloats(model).states;
  const at = (state: number): number => variables.points[state]?.[0] ?? 0;
  const worthOf = (state: number): number => rewards[state].reward + (worth?.premiums[state] ?? Number.NaN);
  const rewardOf = (state: number): number => (rewards[state].mayStop ? rewards[state].reward : Number.NaN);

  // The vertical axis only grows while α moves, so that v is seen to rise and fall against it.
  const [low = 0, high = 1] = extent(
    [...extent(states, rewardOf), ...extent(states, worthOf)].filter((value) => value !== undefined),
  );
  const [seen, setSeen] = useState({ states, range: [low, high] as Range });
  const range = seen.states === states ? union(seen.range, [low, high]) : ([low, high] as const);
  if (seen.states !== states || range[0] !== seen.range[0] || range[1] !== seen.range[1])
    setSeen({ states, range });
  const [least, most] = useHeldRange(range);

  const isTrial = useTrialRule() !== null;
  // Laid out for the longer wording, so that the picture keeps its size as λ reaches 0.
  const legendHeight = layOutLegend([...lineLegend(1), ...regionLegend(hasBans(model), false)], width).height;
  const legend = {
    ...layOutLegend(
      [...lineLegend(worth?.multiplier), ...(outline ? regionLegend(hasBans(model), isTrial) : [])],
      width,
    ),
    height: legendHeight,
  };
  const bottom = Math.max(TOP + 20, height - legendHeight - UNDER_BAND - BAND);

  const { x, y, yTicks, xTicks, edges, spots } = useMemo(() => {
    const values = states.map((state) => variables.points[state]?.[0] ?? 0);
    const span = most - least || Math.abs(most) || 1;
    const y = scaleLinear([least - 0.06 * span, least + 1.16 * span], [bottom, TOP]);
    const yTicks = y.ticks(Math.max(2, (bottom - TOP) / 45));
    const half = (min(pairs(values), ([a, b]) => b - a) ?? 1) / 2;
    const x = scaleLinear(
      [values[0] - half, values[values.length - 1] + half],
      [Math.max(24, widestTick(yTicks)) + 9, width - 8],
    );
    const edges = [x.range()[0], ...pairs(values, (a, b) => x((a + b) / 2)), x.range()[1]];
    const wholes =
      values.length <= 14 || variables.counted ? values : x.ticks(width / 50).filter(Number.isInteger);
    const spots = states.map(
      (state, k): Spot => ({
        state,
        x: edges[k],
        y: TOP,
        width: edges[k + 1] - edges[k],
        height: bottom + BAND - TOP,
      }),
    );
    return { x, y, yTicks, xTicks: wholes, edges, spots };
  }, [states, variables, least, most, width, bottom]);
  const xText = (tick: number): string =>
    variables.counted ? shorten(model.states[states[tick - at(states[0])]].name, 8) : tickText(tick);
  const spaced = useMemo(
    () => spacedTicks(xTicks, x, (tick) => labelExtent(variables.counted ? "x".repeat(7) : tickText(tick))),
    [xTicks, x, variables],
  );

  const runs = runsOf(states, looksOf(model, outline, actionNames(model.states).length > 1));
  const regions = runs.map(
    ({ look, from, to }): Region => ({
      look,
      x: edges[from],
      y: bottom,
      width: edges[to] - edges[from],
      height: BAND,
    }),
  );
  const clamped = y.copy().clamp(true);
  const [floor, ceiling] = y.domain();
  const inView = (value: number): boolean => value >= floor && value <= ceiling;
  const pathOf = (value: (state: number) => number): string | undefined =>
    line<number>(
      (state) => x(at(state)),
      (state) => y(value(state)),
    )
      .defined((state) => inView(value(state)))
      .digits(1)(extremes(states, value, width)) ?? undefined;
  const dots = states.length <= MOST_DOTS ? states.filter((state) => inView(rewardOf(state))) : [];
  const coin = outline?.coins.find(({ state }) => states.includes(state));

  return (
    <>
      <Chart {...picture} legend={legend} about={`The reward and the value against ${variables.names[0]}.`}>
        {regions.map(
          ({ look, x, width }) =>
            look.stop === 1 && (
              <rect
                key={x}
                className={look.visited ? "stop-wash" : "stop-wash faint"}
                {...{ x, width }}
                y={TOP}
                height={bottom - TOP}
              />
            ),
        )}
        <Axes x={x} y={y} xTicks={spaced} yTicks={yTicks} xText={xText} drop={BAND} />
        <Regions regions={regions} />
        {captionsOf(regions).map(({ text, left, right }, k) => {
          const size = [12, 9.5].find((points) => textWidth(text, points) - 2 < right - left);
          return (
            size && (
              <g key={k}>
                {k > 0 && text && (
                  <line className="divider" x1={left} x2={left} y1={TOP} y2={bottom + BAND} />
                )}
                <text className="region-name" x={(left + right) / 2} y={TOP + 13} fontSize={size}>
                  {text}
                </text>
              </g>
            )
          );
        })}
        <path className="reward-line" d={pathOf(rewardOf)} />
        {worth && <path className="worth-line" data-testid="worth-line" d={pathOf(worthOf)} />}
        <path
          className="reward-dots"
          d={dots.map((state) => `M${x(at(state))} ${y(rewardOf(state))}h0`).join("")}
        />
        {coin && worth && (
          <g>
            <line
              className="coin-drop"
              x1={x(at(coin.state))}
              x2={x(at(coin.state))}
              y1={TOP - 3}
              y2={bottom}
            />
            <circle className="coin" cx={x(at(coin.state))} cy={clamped(worthOf(coin.state))} r={6} />
            <text className="coin-name" x={Math.max(85, Math.min(width - 85, x(at(coin.state))))} y={TOP - 8}>
              at {variables.counted ? xText(at(coin.state)) : formatDecimal(at(coin.state))},{" "}
              {coin.stop > 0
                ? `stop ${percentText(coin.stop)}`
                : coin.go
                    .map(
                      ({ action, chance }) =>
                        `${shorten(model.states[coin.state].actions[action].name, 8)} ${percentText(chance)}`,
                    )
                    .join(", ")}
            </text>
          </g>
        )}
        {fewStarts(model, states).map((state) => (
          <path key={state} className="start-mark" d={`M${x(at(state))} ${bottom}l-6 -10h12z`} />
        ))}
        <text className="variable-name" x={(edges[0] + width) / 2} y={bottom + BAND + 30}>
          {shorten(variables.names[0], 30)}
        </text>
      </Chart>
      <Spots {...{ model, spots, width, height }} />
    </>
  );
}
