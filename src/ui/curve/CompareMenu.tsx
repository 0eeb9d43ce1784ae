import type { ReactNode } from "react";
import { MOST_PINS, pinPresent, usePins } from "../../store/pins.ts";
import { useFreshness } from "../../store/results.ts";
import { setView, useAnswerHidden, useView } from "../../store/view.ts";
import { Menu } from "../shared/Menu.tsx";

interface SwitchProps {
  readonly overlay: "deterministic" | "deadline";
  readonly name: string;
  readonly meaning: string;
}

function OverlaySwitch({ overlay, name, meaning }: SwitchProps): ReactNode {
  const on = useView((view) => view[overlay]);
  return (
    <label className="check">
      <input type="checkbox" checked={on} onChange={() => setView({ [overlay]: !on })} />
      <span>
        {name} <small>{meaning}</small>
      </span>
    </label>
  );
}

function PinButton({ onPinned }: { onPinned: () => void }): ReactNode {
  const full = usePins().length === MOST_PINS;
  const invalid = useFreshness() === "invalid";
  function pin(): void {
    pinPresent();
    onPinned();
  }
  return (
    <button type="button" aria-label="Pin" disabled={full || invalid} onClick={pin}>
      Pin this curve
      <small>
        {full ? "Three pins are the most. Remove one first." : "To compare it with what you change next"}
      </small>
    </button>
  );
}

/** What else can be drawn beside the curve. */
export function CompareMenu(): ReactNode {
  const hidden = useAnswerHidden();
  return (
    <div className="compare-menu">
      <Menu className="link" label="Compare">
        {(close) => (
          <>
            <OverlaySwitch overlay="deterministic" name="No coins" meaning="Every rule that tosses no coin" />
            <OverlaySwitch overlay="deadline" name="Deadline" meaning="If no run at all may pass step α" />
            {!hidden && <PinButton onPinned={close} />}
          </>
        )}
      </Menu>
    </div>
  );
}
