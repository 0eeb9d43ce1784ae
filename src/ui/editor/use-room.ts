import { useLayoutEffect } from "react";
import { useDocument } from "../../store/document.ts";
import { usePanes } from "../../store/panes.ts";

/** Asks the layout for room. It waits out typing and dragging, so that no pane moves under the hand. */
export function useRoom(widthPx: number, heightPx: number): void {
  const busy = useDocument(({ gesture }) => gesture !== null);
  useLayoutEffect(() => {
    const { matrix } = usePanes.getState();
    const known = matrix?.widthPx === widthPx && matrix.heightPx === heightPx;
    if (!known && !(busy && matrix)) usePanes.setState({ matrix: { widthPx, heightPx } });
  }, [busy, widthPx, heightPx]);
  useLayoutEffect(() => () => usePanes.setState({ matrix: null }), []);
}
