import type { ReactNode } from "react";
import type { Variables } from "../../analysis/variables.ts";
import { describeRule } from "../../analysis/words.ts";
import type { Model } from "../../model/model.ts";
import type { Outline } from "../../solver/outline.ts";
import { type Legend, LegendRows } from "../shared/LegendRows.tsx";
import { useRestedShown } from "../shared/use-rested.ts";
import { Patterns } from "./Regions.tsx";

/** What both pictures are drawn from. */
export interface PictureProps {
  readonly model: Model;
  readonly variables: Variables;
  /** Null while the answer is hidden, or there is none. */
  readonly outline: Outline | null;
  readonly width: number;
  readonly height: number;
}

interface Props extends PictureProps {
  readonly about: string;
  readonly legend: Legend;
  readonly children: ReactNode;
}

/** The picture's SVG, with its legend and the rule in words as its text. */
export function Chart({ model, outline, width, height, about, legend, children }: Props): ReactNode {
  const { shown, behind } = useRestedShown(true, true);
  const rule =
    outline && !behind && shown?.result.model === model
      ? describeRule(model, outline).map(({ text }) => text)
      : [];
  return (
    <svg
      data-testid="shape-picture"
      role="img"
      aria-label={[about, ...rule, "The Solution tab lists every state."].join(" ")}
      viewBox={`0 0 ${width} ${height}`}
    >
      <Patterns />
      {children}
      <LegendRows legend={legend} y={height - legend.height} />
    </svg>
  );
}

/** The states where the chain may start, if they are few enough to be worth marking. */
export function fewStarts(model: Model, among: readonly number[]): number[] {
  const starts = among.filter((state) => model.states[state].initial.n > 0n);
  return starts.length <= 4 && starts.length < among.length ? starts : [];
}
