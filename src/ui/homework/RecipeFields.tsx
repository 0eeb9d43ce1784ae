import type { ReactNode } from "react";
import { type Dial, dialError } from "../../analysis/exercises/dials.ts";
import { LEVELS, type Level } from "../../analysis/exercises/level.ts";
import { wholeNumberError } from "../../analysis/exercises/range.ts";
import { BOUNDS, type Recipe } from "../../analysis/exercises/search.ts";
import type { HomeworkSettings } from "../../store/homework.ts";
import { CommitField, LabelledField } from "../shared/CommitField.tsx";

const ENDS = [
  ["low", "from"],
  ["high", "to"],
  ["step", "step"],
] as const;

function DialRow({
  dial,
  onChange,
}: {
  dial: Dial;
  onChange: (change: Partial<Pick<Dial, "on" | "range">>) => void;
}): ReactNode {
  const { label, on, range } = dial;
  const error = on && dialError(dial);
  return (
    <>
      <label className="check">
        <input type="checkbox" checked={on} onChange={() => onChange({ on: !on })} />
        {label}
      </label>
      {ENDS.map(([end, word]) => (
        <CommitField
          key={end}
          aria-label={`${label}: ${word}`}
          disabled={!on}
          value={range[end]}
          onFocus={(event) => event.target.select()}
          onCommit={(text) => void onChange({ range: { ...range, [end]: text.trim() } })}
        />
      ))}
      {error && <p role="alert">{error}</p>}
    </>
  );
}

interface Props {
  readonly recipe: Recipe;
  /** What the search settled on, once it is done. */
  readonly level: Level | undefined;
  readonly settings: HomeworkSettings;
  readonly change: (some: HomeworkSettings) => void;
}

/** Everything that decides which variants are made. */
export function RecipeFields({ recipe, level, settings, change }: Props): ReactNode {
  const { dials: changed = [] } = settings;
  function changeDial(name: string, some: Partial<Pick<Dial, "on" | "range">>): void {
    const before = changed.find((own) => own.name === name);
    change({ dials: [...changed.filter((own) => own !== before), { ...before, name, ...some }] });
  }
  const whole = (name: keyof typeof BOUNDS, label: string): ReactNode => (
    <LabelledField
      label={label}
      className="homework-field"
      inputMode="numeric"
      value={String(recipe[name])}
      onCommit={(text) => wholeNumberError(text, BOUNDS[name]) ?? void change({ [name]: Number(text) })}
    />
  );
  const choice = (name: keyof Level, label: string): ReactNode => {
    const [least, most] = LEVELS[name];
    return (
      <label className="homework-field">
        {label}
        <select
          value={recipe[name] ?? ""}
          onChange={(event) => change({ [name]: Number(event.target.value) || undefined })}
        >
          <option value="">automatic{!recipe[name] && level?.[name] ? ` (${level[name]})` : ""}</option>
          {Array.from({ length: most - least + 1 }, (_, k) => (
            <option key={k}>{least + k}</option>
          ))}
        </select>
      </label>
    );
  };
  return (
    <div className="homework-recipe">
      <div className="homework-pair">
        {whole("count", "Variants")}
        {whole("seed", "Seed")}
      </div>
      <p className="hint">
        The same seed gives the same variants. Adding more leaves the earlier ones as they are.
      </p>
      <div className="homework-dials">
        <h3>What to vary</h3>
        {ENDS.map(([, word]) => (
          <span key={word} className="hint" aria-hidden="true">
            {word}
          </span>
        ))}
        {recipe.dials.map((dial) => (
          <DialRow key={dial.name} dial={dial} onChange={(some) => changeDial(dial.name, some)} />
        ))}
      </div>
      {changed.length > 0 && (
        <button type="button" className="link flush" onClick={() => change({ dials: undefined })}>
          Go back to the suggested ranges
        </button>
      )}
      <div className="homework-pair">
        {choice("steps", "Steps in the working")}
        {choice("digits", "Most digits in a number")}
      </div>
    </div>
  );
}
