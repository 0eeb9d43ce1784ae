import { type ReactNode, useMemo } from "react";
import { differences } from "../../analysis/differences.ts";
import type { Traced } from "../../analysis/sample.ts";
import { listText } from "../../model/display.ts";
import { useBuilt } from "../../store/building.ts";
import { usePins } from "../../store/pins.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { shorten } from "./text.ts";

export interface NamedPin {
  readonly slot: number;
  readonly curve: Traced;
  /** What it has that the present model has not. */
  readonly name: string;
  readonly differs: boolean;
}

const NO_PINS: readonly NamedPin[] = [];

/** The pins that may be shown. */
export function useNamedPins(): readonly NamedPin[] {
  const pins = usePins();
  const source = useBuilt((built) => (pins.length > 0 ? built.source : null));
  const hidden = useAnswerHidden();
  return useMemo(() => {
    if (hidden || !source) return NO_PINS;
    return pins.flatMap(({ slot, draft, curve }) => {
      const changes = differences(draft, source).map((text) => shorten(text, 36));
      return curve
        ? { slot, curve, name: listText(changes, 3) || "the same as now", differs: changes.length > 0 }
        : [];
    });
  }, [pins, source, hidden]);
}

export const pinKey = (slot: number): ReactNode => <path className={`ghost pin-${slot}`} d="M0 0h20" />;
