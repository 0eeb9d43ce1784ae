import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { State } from "../../model/model.ts";
import { shorten } from "../shared/text.ts";

interface Props {
  readonly states: readonly State[];
  readonly onFind: (id: number) => void;
  readonly onClose: () => void;
}

/** The state with this name, or else the first whose name begins with it, or holds it. */
function stateCalled(states: readonly State[], typed: string): State | undefined {
  const wanted = typed.trim().toLowerCase();
  const where = (test: (name: string) => boolean): State | undefined =>
    states.find(({ name }) => test(name.toLowerCase()));
  return wanted
    ? (where((name) => name === wanted) ??
        where((name) => name.startsWith(wanted)) ??
        where((name) => name.includes(wanted)))
    : undefined;
}

export function Finder({ states, onFind, onClose }: Props): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState("");
  useEffect(() => field.current?.focus(), []);
  const found = stateCalled(states, typed);

  function search(text: string): void {
    setTyped(text);
    const state = stateCalled(states, text);
    if (state) onFind(state.id);
  }

  return (
    <div className="finder">
      <label htmlFor={id}>State named</label>
      <input
        id={id}
        ref={field}
        type="search"
        size={8}
        autoComplete="off"
        value={typed}
        onChange={(event) => search(event.target.value)}
        onKeyDown={(event) => event.key === "Escape" && onClose()}
      />
      <span role="status">
        {typed.trim() && (found ? `Found ${shorten(found.name, 18)}` : "No such state")}
      </span>
    </div>
  );
}
