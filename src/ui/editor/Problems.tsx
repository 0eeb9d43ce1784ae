import type { ReactNode } from "react";
import { namesIn } from "../../formulas/parse.ts";
import { plural } from "../../model/display.ts";
import { actionOf, type Draft, initialRow, type Row, stateById } from "../../model/draft.ts";
import { cellOf, setInitial, setRow } from "../../model/edits.ts";
import { hasFormulas, isFormula, normalise, putRestOn, REST } from "../../model/row.ts";
import type { Place } from "../../model/validate.ts";
import { useBuilt } from "../../store/building.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { chosenAction, setView, useView } from "../../store/view.ts";
import { type Offer, Offers, sliderOffers } from "./offers.tsx";

type Mend = readonly [label: string, change: (draft: Draft) => Draft];

const MOST_LISTED = 2;

function mendsFor(draft: Draft, place: Place): Mend[] {
  if (place.kind === "initialSum") {
    if (hasFormulas(initialRow(draft.states))) return [];
    const row = normalise(initialRow(draft.states));
    if (row) return [["Normalise β", (now) => setInitial(now, row)]];
    return [["Start in the first state", (now) => setInitial(now, { [now.states[0].id]: "1" })]];
  }
  if (place.kind !== "rowSum") return [];
  const state = stateById(draft, place.state);
  const row = (state && actionOf(state, place.action)?.next) ?? {};
  // A mend never overwrites a formula, and beside one it has to hold at every setting.
  const candidates: [string, Row | null][] = hasFormulas(row)
    ? [["Give the diagonal the rest", isFormula(row[place.state]) ? null : { ...row, [place.state]: REST }]]
    : [
        ["Normalise", normalise(row)],
        ["Put the rest on the diagonal", putRestOn(row, place.state)],
      ];
  return candidates.flatMap(([label, mended]): Mend[] =>
    mended ? [[label, (now) => setRow(now, place.state, place.action, mended)]] : [],
  );
}

function offersFor(draft: Draft, place: Place): Offer[] {
  const state = place.kind === "cell" && place.field !== "name" && stateById(draft, place.state);
  return state ? sliderOffers(namesIn(cellOf(state, place.action ?? "", place.field))) : [];
}

/** The discount, and with `inForm` every formula, shows its fault on its own field. */
export function Problems({ inForm = false }: { inForm?: boolean }): ReactNode {
  const problems = useBuilt((built) => built.problems).filter(
    ({ place }) =>
      place.kind !== "formula" || (!inForm && (place.path !== "discount" || currentDraft().formulas)),
  );
  const action = useView((view) => chosenAction(currentDraft().states, view.action));
  return (
    <div className="problems" role="alert">
      {problems.slice(0, MOST_LISTED).map(({ place, message }) => (
        <div className="problem" key={JSON.stringify(place)}>
          <p>{message}</p>
          <Offers offers={offersFor(currentDraft(), place)} />
          {mendsFor(currentDraft(), place).map(([label, change]) => (
            <button type="button" key={label} onClick={() => edit(change)}>
              {label}
            </button>
          ))}
          {"state" in place && place.action !== undefined && place.action !== action && (
            <button type="button" onClick={() => setView({ action: place.action, selected: place.state })}>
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
