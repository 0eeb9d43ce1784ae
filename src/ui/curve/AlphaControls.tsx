import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { budgetError, budgetNumber, budgetOf, NO_BUDGET, parseAlpha } from "../../model/number-text.ts";
import { toNumber } from "../../model/rational.ts";
import { goToAlpha, jumpToCorner, useAxisEnd } from "../../store/alpha-axis.ts";
import { useDocument } from "../../store/document.ts";
import { setView } from "../../store/view.ts";
import { tickText } from "../shared/Axes.tsx";
import { CommitField } from "../shared/CommitField.tsx";
import { IconButton } from "../shared/Icon.tsx";
import { Term } from "../shared/Term.tsx";
import { usePlay } from "./use-play.ts";

const LONGEST_SHOWN = 11;

function commitAlpha(typed: string): string | undefined {
  const text = typed
    .replace("≈", "")
    .trim()
    .replace(/^(?:∞|inf(?:inity)?|no(?:ne| budget))$/i, NO_BUDGET);
  const error = budgetError(text);
  if (error) return error;
  goToAlpha(text);
}

function commitAxisEnd(text: string): string | undefined {
  const { value } = parseAlpha(text);
  if (text.trim() === "") setView({ axisEnd: null, axisReach: 1 });
  else if (value && toNumber(value) >= 1.000001) setView({ axisEnd: toNumber(value) });
  else
    return "The axis starts at 1. End it above 1 and at most at 1e9, or leave this blank to fit the model.";
}

function AlphaField(): ReactNode {
  const alpha = useDocument((state) => state.draft.alpha);
  return (
    <CommitField
      aria-label="Time budget α"
      className="alpha-input"
      data-testid="alpha-input"
      title={alpha}
      value={alpha.length > LONGEST_SHOWN ? `≈${formatDecimal(budgetNumber(budgetOf(alpha)))}` : alpha}
      onCommit={commitAlpha}
    />
  );
}

export function AlphaControls({ onAxis }: { onAxis: boolean }): ReactNode {
  const [playing, setPlaying] = usePlay();
  return (
    <div className="alpha-controls">
      <Term name="budget">
        Time budget <b>α</b>
      </Term>
      <AlphaField />
      <IconButton icon="previous" label="Previous corner" onClick={() => jumpToCorner(-1)} />
      <IconButton
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        onClick={() => setPlaying(!playing)}
      />
      <IconButton icon="next" label="Next corner" onClick={() => jumpToCorner(1)} />
      <div className="tools axis-end" hidden={!onAxis}>
        <label htmlFor="axis-end">Axis to</label>
        <CommitField id="axis-end" value={tickText(useAxisEnd())} onCommit={commitAxisEnd} />
      </div>
    </div>
  );
}
