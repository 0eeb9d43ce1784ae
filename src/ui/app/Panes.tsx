import type { CSSProperties, ReactNode } from "react";
import { useCompanion, usePanes } from "../../store/panes.ts";
import { useView } from "../../store/view.ts";

/** The grid of panes. It hands their sizes to the style sheets, which decide on each screen what to make of them. */
export function Panes({ children }: { children: ReactNode }): ReactNode {
  const { sizes, enlarged, matrix } = usePanes();
  const { editorShare, graphShare, heightPx } = sizes;
  const companion = useCompanion();
  const practice = useView((view) => view.practice);
  const style = {
    "--editor-width": editorShare && `${100 * editorShare}%`,
    "--graph-width": graphShare && `${100 * graphShare}fr`,
    "--curve-width": graphShare && `${100 * (1 - graphShare)}fr`,
    "--chosen-height": heightPx && `${heightPx}px`,
    "--matrix-width": matrix && `${matrix.widthPx}px`,
    "--matrix-height": matrix && `${matrix.heightPx}px`,
  } as CSSProperties;
  return (
    <main
      style={style}
      data-enlarged={enlarged ?? undefined}
      data-companion={companion}
      data-practice={practice || undefined}
    >
      {children}
    </main>
  );
}
