import type { ReactNode } from "react";
import type { Variables } from "../../analysis/variables.ts";
import { formatDecimal } from "../../model/display.ts";
import { setView, type ViewState } from "../../store/view.ts";
import { shorten } from "../shared/text.ts";
import { valuesOf } from "./map-grid.ts";

export interface MapView {
  /** The variables across and up. */
  readonly axes: readonly number[];
  /** A value for every variable. */
  readonly slice: readonly number[];
}

/** What was asked for, as far as the model has it. The first slice is the one in which the chain starts. */
export function mapViewOf(
  variables: Variables,
  start: readonly number[],
  { axes, slice }: Pick<ViewState, "axes" | "slice">,
): MapView {
  const { names } = variables;
  const [x, y] = axes ?? [];
  const valid = x !== y && [x, y].every((axis) => axis in names);
  return {
    axes: valid ? [x, y] : [0, 1],
    slice: names.map((_, k) => (slice && valuesOf(variables, k).includes(slice[k]) ? slice[k] : start[k])),
  };
}

/** With more than two variables: which two to draw, and the values of the others. */
export function MapControls({
  variables,
  view: { axes, slice },
}: {
  variables: Variables;
  view: MapView;
}): ReactNode {
  const { names } = variables;
  const choose = (side: number, variable: number): void =>
    setView({ axes: axes.includes(variable) ? axes.toReversed() : axes.with(side, variable) });
  return (
    <div className="map-controls">
      {["Across", "Up"].map((label, side) => (
        <label key={label}>
          {label}{" "}
          <select
            aria-label={label}
            value={axes[side]}
            onChange={(event) => choose(side, Number(event.target.value))}
          >
            {names.map((name, k) => (
              <option key={k} value={k}>
                {shorten(name, 12)}
              </option>
            ))}
          </select>
        </label>
      ))}
      {names.map((name, k) => {
        if (axes.includes(k)) return null;
        const values = valuesOf(variables, k);
        return (
          <label key={k}>
            {shorten(name, 12)} = {formatDecimal(slice[k])}{" "}
            <input
              type="range"
              aria-label={`Slice by ${name}`}
              aria-valuetext={formatDecimal(slice[k])}
              max={values.length - 1}
              value={values.indexOf(slice[k])}
              onChange={(event) => setView({ slice: slice.with(k, values[event.target.valueAsNumber]) })}
            />
          </label>
        );
      })}
    </div>
  );
}
