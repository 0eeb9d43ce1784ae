const MARGIN_PX = 6;

/** Puts a panel of the top layer next to its anchor, on the side that has more of the window. */
export function placeBeside(panel: HTMLElement, anchor: DOMRect): void {
  const width = document.documentElement.clientWidth;
  const above = anchor.top > window.innerHeight / 2;
  const fromRight = anchor.left > width / 2;
  Object.assign(panel.style, {
    top: above ? "auto" : `${anchor.bottom + MARGIN_PX}px`,
    bottom: above ? `${window.innerHeight - anchor.top + MARGIN_PX}px` : "auto",
    left: fromRight ? "auto" : `${anchor.left}px`,
    right: fromRight ? `${width - anchor.right}px` : "auto",
  });
}
