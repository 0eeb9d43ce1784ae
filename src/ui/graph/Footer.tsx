import { type ReactNode, useState } from "react";
import type { Model } from "../../model/model.ts";
import { IconButton } from "../shared/Icon.tsx";
import { Finder } from "./Finder.tsx";
import { networkOf } from "./network.ts";
import { isCrowded } from "./scene.ts";

interface Props {
  readonly model: Model;
  readonly drawing: boolean;
  readonly onFind: (id: number) => void;
  readonly onTidy?: () => void;
  readonly children: ReactNode;
}

export function Footer({ model, drawing, onFind, onTidy, children }: Props): ReactNode {
  const [finding, setFinding] = useState(false);
  const searchable = isCrowded(model);
  const hint = drawing
    ? "Click to add a state. Drag between states to link. Click either to edit."
    : networkOf(model).draws
      ? "Every move draws the next state with the same chances p."
      : !networkOf(model).sparse && "Weak and unused edges are hidden. Point at a state for all.";
  return (
    <div className="graph-footer">
      {finding && searchable ? (
        <Finder states={model.states} onFind={onFind} onClose={() => setFinding(false)} />
      ) : (
        <p className="hint">{hint}</p>
      )}
      {children}
      {onTidy && (
        <button type="button" className="link hint" title="Lay the states out afresh" onClick={onTidy}>
          Tidy
        </button>
      )}
      {searchable && (
        <IconButton
          icon="find"
          label="Find a state"
          aria-pressed={finding}
          onClick={() => setFinding(!finding)}
        />
      )}
    </div>
  );
}
