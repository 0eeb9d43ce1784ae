import type { ReactNode } from "react";
import { redo, undo, useDocument } from "../../store/document.ts";
import { IconButton } from "./Icon.tsx";

/** `of` tells a second pair of buttons from the first. */
export function History({ of = "" }: { of?: string }): ReactNode {
  const canUndo = useDocument((state) => state.past.length > 0);
  const canRedo = useDocument((state) => state.future.length > 0);
  return (
    <div className="tools">
      <IconButton icon="undo" label={`Undo${of}`} disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label={`Redo${of}`} disabled={!canRedo} onClick={redo} />
    </div>
  );
}
