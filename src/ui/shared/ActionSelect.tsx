import type { ReactNode } from "react";
import { shorten } from "./text.ts";

export interface ActionChoice {
  readonly names: readonly string[];
  readonly action: string;
  readonly onChoose: (action: string) => void;
}

export function ActionSelect({
  label,
  names,
  action,
  onChoose,
}: ActionChoice & { label: string }): ReactNode {
  return (
    <select
      aria-label={label}
      value={names.indexOf(action)}
      onChange={(event) => onChoose(names[Number(event.target.value)])}
    >
      {names.map((name, index) => (
        <option key={name} value={index}>
          {shorten(name, 24)}
        </option>
      ))}
    </select>
  );
}
