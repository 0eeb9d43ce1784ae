import type { ReactNode } from "react";
import { plural } from "../../model/display.ts";
import { actionOf, type Draft, initialRow, type Row, stateById } from "../../model/draft.ts";
import { setInitial, setRow } from "../../model/edits.ts";
import { normalise, putRestOn } from "../../model/row.ts";
import type { Place } from "../../model/validate.ts";
import { currentDraft, edit, selectValidation, useDocument } from "../../store/document.ts";
import { setView } from "../../store/view.ts";

type Mend = readonly [label: string, change: (draft: Draft) => Draft];

const MOST_LISTED = 2;

function mendsFor(draft: Draft, place: Place): Mend[] {
  if (place.kind === "initialSum") {
    const row = normalise(initialRow(draft.states));
    if (row) return [["Normalise β", (now) => setInitial(now, row)]];
    return [["Start in the first state", (now) => setInitial(now, { [now.states[0].id]: "1" })]];
  }
  if (place.kind !== "rowSum") return [];
  const state = stateById(draft, place.state);
  const row = (state && actionOf(state, place.action)?.next) ?? {};
  const candidates: [string, Row | null][] = [
    ["Normalise", normalise(row)],
    ["Put the rest on the diagonal", putRestOn(row, place.state)],
  ];
  return candidates.flatMap(([label, mended]): Mend[] =>
    mended ? [[label, (now) => setRow(now, place.state, place.action, mended)]] : [],
  );
}

interface Props {
  readonly action: string;
  readonly onChooseAction: (action: string) => void;
}

export function Problems({ action, onChooseAction }: Props): ReactNode {
  const problems = useDocument((state) => selectValidation(state).problems);
  return (
    <div className="problems" role="alert">
      {problems.slice(0, MOST_LISTED).map(({ place, message }) => (
        <div className="problem" key={JSON.stringify(place)}>
          <p>{message}</p>
          {mendsFor(currentDraft(), place).map(([label, change]) => (
            <button type="button" key={label} onClick={() => edit(change)}>
              {label}
            </button>
          ))}
          {"state" in place && place.action !== undefined && place.action !== action && (
            <button
              type="button"
              onClick={() => {
                onChooseAction(place.action ?? action);
                setView({ selected: place.state });
              }}
            >
              Show the row
            </button>
          )}
        </div>
      ))}
      {problems.length > MOST_LISTED && (
        <p className="hint">And {plural(problems.length - MOST_LISTED, "more problem")}.</p>
      )}
    </div>
  );
}
