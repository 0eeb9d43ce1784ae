import type { CSSProperties, ReactNode } from "react";
import { usePanes } from "../../store/panes.ts";
import { type Tab, useView } from "../../store/view.ts";

/** The picture that a tab points at, which stays beside it when it is enlarged. */
const COMPANIONS: Partial<Record<Tab, "graph" | "curve">> = {
  price: "graph",
  why: "curve",
  yours: "curve",
  simulate: "graph",
  working: "graph",
};

/** The grid of panes. It hands their sizes to the style sheets, which decide on each screen what to make of them. */
export function Panes({ children }: { children: ReactNode }): ReactNode {
  const { sizes, enlarged, matrix } = usePanes();
  const { editorShare, graphShare, heightPx } = sizes;
  const companion = useView((view) => (enlarged === "tabs" ? COMPANIONS[view.tab] : undefined));
  const style = {
    "--editor-width": editorShare && `${100 * editorShare}%`,
    "--graph-width": graphShare && `${100 * graphShare}fr`,
    "--curve-width": graphShare && `${100 * (1 - graphShare)}fr`,
    "--chosen-height": heightPx && `${heightPx}px`,
    "--matrix-width": matrix && `${matrix.widthPx}px`,
    "--matrix-height": matrix && `${matrix.heightPx}px`,
  } as CSSProperties;
  return (
    <main style={style} data-enlarged={enlarged ?? undefined} data-companion={companion}>
      {children}
    </main>
  );
}
