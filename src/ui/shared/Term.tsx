import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { TERMS, type TermName } from "../../content/terms.ts";
import { placeBeside } from "./place-beside.ts";

interface MeaningProps {
  readonly id: string;
  readonly name: TermName;
  readonly anchor: Element;
  readonly onClose: (anchor: null) => void;
}

function Meaning({ id, name, anchor, onClose }: MeaningProps): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Taking the focus may scroll the page.
    const place = (): void =>
      void (panel.current && placeBeside(panel.current, anchor.getBoundingClientRect()));
    place();
    panel.current?.showPopover();
    function dismiss(event: Event): void {
      if (event instanceof KeyboardEvent ? event.key !== "Escape" : anchor.contains(event.target as Node))
        return;
      if (event instanceof KeyboardEvent) event.stopPropagation();
      onClose(null);
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener("scroll", place, options);
    window.addEventListener("keydown", dismiss, options);
    window.addEventListener("pointerdown", dismiss, options);
    return () => listening.abort();
  }, [anchor, onClose]);
  const [title, meaning] = TERMS[name];
  return createPortal(
    <div id={id} ref={panel} className="menu meaning" role="tooltip" popover="manual">
      <b>{title}.</b> {meaning}
    </div>,
    anchor.closest("main") ?? document.body,
  );
}

/** A word or symbol that says what it means when it is pointed at, touched or focused. */
export function Term({ name, children }: { name: TermName; children: ReactNode }): ReactNode {
  const id = useId();
  const [anchor, setAnchor] = useState<Element | null>(null);
  const open = ({ currentTarget }: { currentTarget: Element }): void => setAnchor(currentTarget);
  const close = (): void => setAnchor(null);
  return (
    <>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/noStaticElementInteractions: the focus alone opens it */}
      <span
        className="term"
        tabIndex={0}
        aria-describedby={anchor ? id : undefined}
        onFocus={open}
        onClick={open}
        onBlur={close}
        onPointerEnter={(event) => event.pointerType === "mouse" && event.buttons === 0 && open(event)}
        onPointerLeave={(event) => event.pointerType === "mouse" && close()}
      >
        {children}
      </span>
      {anchor && <Meaning id={id} name={name} anchor={anchor} onClose={setAnchor} />}
    </>
  );
}
