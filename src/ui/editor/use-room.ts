import { useLayoutEffect } from "react";
import { useDocument } from "../../store/document.ts";
import { usePanes } from "../../store/panes.ts";

/** A larger matrix scrolls in any case, so it takes no room from the pictures. */
const MOST_FITTED_STATES = 10;

/** Asks the layout for room. It waits out typing and dragging, so that no pane moves under the hand. */
export function useRoom(states: number, widthPx: number, heightPx: number): void {
  const busy = useDocument(({ gesture }) => gesture !== null);
  const fitted = states <= MOST_FITTED_STATES;
  useLayoutEffect(() => {
    const { matrix } = usePanes.getState();
    const known = fitted ? matrix?.widthPx === widthPx && matrix.heightPx === heightPx : !matrix;
    if (!known && !(busy && matrix)) usePanes.setState({ matrix: fitted ? { widthPx, heightPx } : null });
  }, [busy, fitted, widthPx, heightPx]);
  useLayoutEffect(() => () => usePanes.setState({ matrix: null }), []);
}
