import type { ReactNode } from "react";
import type { Parameter } from "../../model/formulas.ts";
import { floatOf, removeParameter, setParameter, trackOf } from "../../model/parameters.ts";
import { edit } from "../../store/document.ts";
import { LabelledField } from "../shared/CommitField.tsx";

export function SliderSettings({ parameter }: { parameter: Parameter }): ReactNode {
  const { name, label = "", step = "" } = parameter;
  const track = trackOf(parameter);
  const [low, high] = [String(track.low), String(track.high)];
  function change(changed: Partial<Parameter>, error?: string | false): string | undefined {
    if (error) return error;
    edit((draft) => setParameter(draft, name, changed));
  }
  const setRange = (from: string, to: string): string | undefined =>
    change({ range: [from, to] }, !(floatOf(from) < floatOf(to)) && "Give two numbers, the lower one first.");
  const setStep = (text: string): string | undefined =>
    change(
      { step: text.trim() || undefined },
      text.trim() !== "" && !(floatOf(text) > 0) && "Give a positive number, or nothing.",
    );
  return (
    <>
      <LabelledField
        className="setting"
        label={`What ${name} means`}
        value={label}
        onCommit={(text) => change({ label: text.trim() || undefined })}
      />
      <LabelledField
        className="setting"
        label={`Least ${name}`}
        value={low}
        onCommit={(text) => setRange(text, high)}
      />
      <LabelledField
        className="setting"
        label={`Greatest ${name}`}
        value={high}
        onCommit={(text) => setRange(low, text)}
      />
      <LabelledField className="setting" label={`Step of ${name}`} value={step} onCommit={setStep} />
      <button type="button" onClick={() => edit((draft) => removeParameter(draft, name))}>
        Remove {name}
      </button>
    </>
  );
}
