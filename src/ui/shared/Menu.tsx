import { type ReactNode, type ToggleEvent, useId, useRef } from "react";

interface Props {
  readonly label: ReactNode;
  readonly title?: string;
  readonly className?: string;
  readonly children: (close: () => void) => ReactNode;
}

const MARGIN_PX = 6;

/** A button that opens a small panel. The panel is in the browser's top layer, so no pane clips it. */
export function Menu({ label, title, className, children }: Props): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  function place({ currentTarget: panel, newState }: ToggleEvent<HTMLDivElement>): void {
    const anchor = button.current?.getBoundingClientRect();
    if (!anchor || newState !== "open") return;
    const above = anchor.top > window.innerHeight / 2;
    const fromRight = anchor.left > window.innerWidth / 2;
    Object.assign(panel.style, {
      top: above ? "auto" : `${anchor.bottom + MARGIN_PX}px`,
      bottom: above ? `${window.innerHeight - anchor.top + MARGIN_PX}px` : "auto",
      left: fromRight ? "auto" : `${anchor.left}px`,
      right: fromRight ? `${document.documentElement.clientWidth - anchor.right}px` : "auto",
    });
  }
  return (
    <>
      <button type="button" ref={button} className={className} title={title} popoverTarget={id}>
        {label}
      </button>
      <div className="menu" id={id} popover="auto" onBeforeToggle={place}>
        {children(() => document.getElementById(id)?.hidePopover())}
      </div>
    </>
  );
}
