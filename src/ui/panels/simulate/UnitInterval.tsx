import type { ReactNode } from "react";
import type { Step } from "../../../analysis/path.ts";
import { classes } from "../../shared/text.ts";

interface Props {
  readonly steps: readonly Step[];
  readonly sequel: readonly Step[];
  readonly draw: number | null;
}

const percent = (share: number): string => `${100 * share}%`;

/** The F-representation: [0, 1] cut into pieces of length g_t. */
export function UnitInterval({ steps, sequel, draw }: Props): ReactNode {
  return (
    <div className="theory">
      <svg
        className="unit-interval"
        role="img"
        aria-label="The interval from 0 to 1, cut into a piece for each time"
      >
        <rect className="rest" width="100%" y={16} height={24} />
        {[...steps, ...sequel].map(
          ({ from, share }, index) =>
            share > 0 && (
              <g
                key={index}
                className={classes("piece", draw !== null && index === steps.length - 1 && "drawn")}
              >
                <rect x={percent(from)} width={percent(share)} y={16} height={24} />
                {share > 0.07 && (
                  <text x={percent(from + share / 2)} y={32}>
                    τ = {index + 1}
                  </text>
                )}
              </g>
            ),
        )}
        <text y={11}>0</text>
        <text x="100%" y={11} textAnchor="end">
          1
        </text>
        {draw !== null && (
          <text className="draw" x={percent(draw)} y={14}>
            ▼
          </text>
        )}
      </svg>
      <p className="hint">
        Along this path, time t gets a piece of [0, 1] of length g<sub>t</sub> = (1 − f<sub>1</sub>)⋯(1 − f
        <sub>t−1</sub>) f<sub>t</sub>. One uniform draw can then stand for all the coins
        {draw === null ? "." : `: here it is ${draw.toFixed(3)}, in the piece for τ = ${steps.length}.`}
        {sequel.length > 0 && " Later pieces follow the path as it would have gone on."}
      </p>
    </div>
  );
}
