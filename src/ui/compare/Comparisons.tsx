import type { ReactNode } from "react";
import { changedDecisions, type Decision } from "../../analysis/differences.ts";
import { formatDecimal, listText, percentText, plural } from "../../model/display.ts";
import { floatAnswerAt } from "../../solver/curves.ts";
import { unpin } from "../../store/pins.ts";
import { type Shown, useShown } from "../../store/results.ts";
import { IconButton } from "../shared/Icon.tsx";
import { type NamedPin, pinKey, useNamedPins } from "../shared/named-pins.tsx";
import { Stale } from "../shared/Stale.tsx";
import { shorten } from "../shared/text.ts";
import "./compare.css";

const MOST_SPELT_OUT = 3;
const MOST_NAMED = 10;

function decisionText({ stop, go }: Decision, namesActions: boolean): string {
  if (go.size === 0) return "stop";
  if (stop > 0) return `stop ${percentText(stop)}`;
  return [...go]
    .map(([name, chance]) => (go.size > 1 ? `${name} ${percentText(chance)}` : namesActions ? name : "go on"))
    .join(", ");
}

function changeText({ curve, differs }: NamedPin, { result: { model }, solution, outline }: Shown): string {
  if (!differs) return "Change the model or a parameter to compare.";
  const then = floatAnswerAt(curve.model, curve, solution.alpha);
  if (!then) return "It has no answer at this α.";
  const { value } = then.solution;
  const change = solution.value - value;
  const same = Math.abs(change) <= 1e-11 * Math.abs(value);
  const values = same
    ? `V was ${formatDecimal(value)} too.`
    : `V was ${formatDecimal(value)}, and is now ${formatDecimal(Math.abs(change))} ${change > 0 ? "higher" : "lower"}.`;
  const changed = changedDecisions({ model: curve.model, outline: then.outline }, { model, outline });
  if (changed.length === 0) return `${values} No state that both rules visit decides differently.`;
  const items = changed.slice(0, MOST_NAMED).map(({ state, before, after }) => {
    const { name, actions } = model.states[state];
    const [from, to] = [before, after].map((decision) => decisionText(decision, actions.length > 1));
    return changed.length > MOST_SPELT_OUT ? shorten(name, 12) : `${shorten(name, 12)} (${from} → ${to})`;
  });
  const more = changed.length > MOST_NAMED ? [`${changed.length - MOST_NAMED} more`] : [];
  return `${values} Changed in ${changed.length > MOST_SPELT_OUT ? `${plural(changed.length, "state")}: ` : ""}${changed.length > MOST_SPELT_OUT ? [...items, ...more].join(" · ") : listText(items)}.`;
}

/** What has changed since each pin, at the present α. */
export default function Comparisons(): ReactNode {
  const pins = useNamedPins();
  const shown = useShown();
  if (pins.length === 0) return null;
  return (
    <Stale>
      <ul className="comparisons" aria-label="Pinned curves">
        {pins.map((pin) => {
          const text = shown ? changeText(pin, shown) : "";
          return (
            <li key={pin.slot}>
              <svg viewBox="0 -5 20 10" aria-hidden="true">
                {pinKey(pin.slot)}
              </svg>
              <p title={text}>
                <b>{pin.differs ? `With ${pin.name}:` : "Pinned."}</b> {text}
              </p>
              <IconButton icon="close" label={`Unpin ${pin.name}`} onClick={() => unpin(pin.slot)} />
            </li>
          );
        })}
      </ul>
    </Stale>
  );
}
