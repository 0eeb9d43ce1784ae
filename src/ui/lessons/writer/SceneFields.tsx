import type { ReactNode } from "react";
import type { Written } from "../../../formats/lesson/edit.ts";
import { PARTS, type Part, type Scene, USUAL_PARTS } from "../../../formats/lesson/read.ts";
import { useBuilt } from "../../../store/building.ts";
import { shorten } from "../../shared/text.ts";

const PART_NAMES: Record<Part, string> = {
  model: "Model",
  graph: "Graph",
  legend: "Its legend",
  curve: "Curve",
  strips: "Strips",
  answer: "Answer",
  price: "Price λ",
  parameters: "Sliders",
  tab: "Open tab",
  theory: "Its theory",
};

const toggled = <T,>(items: readonly T[], item: T): T[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];

interface Props {
  readonly legend: string;
  readonly scene: Scene;
  readonly onChange: (change: Written) => void;
}

export function PartsField({ legend, scene, onChange }: Props): ReactNode {
  const show = scene.show ?? USUAL_PARTS;
  return (
    <fieldset className="ticks">
      <legend>{legend}</legend>
      {PARTS.map((part) => (
        <label key={part} className="check">
          <input
            type="checkbox"
            checked={show.includes(part)}
            onChange={() => onChange({ show: toggled(show, part) })}
          />
          {PART_NAMES[part]}
        </label>
      ))}
    </fieldset>
  );
}

export function LitStatesField({ legend, scene: { states: lit = [] }, onChange }: Props): ReactNode {
  const states = useBuilt((built) => built.drawn?.states) ?? [];
  const toggle = (name: string): void => onChange({ states: toggled(lit, name) });
  return (
    <fieldset className="ticks">
      <legend>{legend}</legend>
      {lit.map((name, k) => (
        <button type="button" key={k} aria-label={`Do not light ${name}`} onClick={() => toggle(name)}>
          {shorten(name, 14)} ×
        </button>
      ))}
      <select aria-label="Light a state" value="" onChange={(event) => toggle(event.target.value)}>
        <option value="">Add a state</option>
        {states.map(
          ({ id, name }) =>
            !lit.includes(name) && (
              <option key={id} value={name}>
                {shorten(name, 30)}
              </option>
            ),
        )}
      </select>
    </fieldset>
  );
}
