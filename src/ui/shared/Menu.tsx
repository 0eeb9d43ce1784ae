import { type ReactNode, type ToggleEvent, useId, useRef } from "react";
import { placeBeside } from "./place-beside.ts";

interface Props {
  readonly label: ReactNode;
  readonly title?: string;
  readonly className?: string;
  readonly children: (close: () => void) => ReactNode;
}

/** A button that opens a small panel. The panel is in the browser's top layer, so no pane clips it. */
export function Menu({ label, title, className, children }: Props): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  function place({ currentTarget: panel, newState }: ToggleEvent<HTMLDivElement>): void {
    const anchor = button.current?.getBoundingClientRect();
    if (anchor && newState === "open") placeBeside(panel, anchor);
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
