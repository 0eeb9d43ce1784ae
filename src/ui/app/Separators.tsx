import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { resize } from "../../store/panes.ts";
import { useDrag } from "../shared/use-drag.ts";
import { useSize } from "../shared/use-size.ts";

// The grid in layout.css has the same least sizes.
const LEAST_EDITOR_PX = 310;
const LEAST_PICTURE_PX = 330;
const LEAST_HEIGHT_PX = 300;
const MOST_HEIGHT_PX = 1400;
const STEP_PX = 20;

interface Props {
  readonly label: string;
  readonly orientation: "vertical" | "horizontal";
  readonly sizePx: number;
  readonly leastPx: number;
  readonly mostPx: number;
  /** Undefined gives the size back to the layout. */
  readonly onResize: (sizePx: number | undefined) => void;
}

function Separator({ label, orientation, sizePx, leastPx, mostPx, onResize }: Props): ReactNode {
  const vertical = orientation === "vertical";
  const resizeTo = (px: number): void => onResize(Math.max(leastPx, Math.min(mostPx, px)));
  const drag = useDrag(() => ({ move: (_event, dx, dy) => resizeTo(sizePx + (vertical ? dx : dy)) }));
  function onKeyDown(event: KeyboardEvent): void {
    const step = event.shiftKey ? 5 * STEP_PX : STEP_PX;
    const targets: Partial<Record<string, number>> = {
      [vertical ? "ArrowLeft" : "ArrowUp"]: sizePx - step,
      [vertical ? "ArrowRight" : "ArrowDown"]: sizePx + step,
      Home: leastPx,
      End: mostPx,
    };
    const target = targets[event.key];
    if (event.altKey || (target === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (target === undefined) onResize(undefined);
    else resizeTo(target);
  }
  return (
    <hr
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(sizePx)}
      aria-valuemin={leastPx}
      aria-valuemax={Math.round(Math.max(mostPx, sizePx))}
      aria-valuetext={`${Math.round(sizePx)} pixels`}
      title="Drag to resize. A double click resets."
      onKeyDown={onKeyDown}
      onDoubleClick={() => onResize(undefined)}
      {...drag}
    />
  );
}

/**
 * Each separator is at the edge of an empty box that lies over a pane and measures it.
 * Split-pane libraries nest flex boxes or own the grid's tracks, and here each kind of screen arranges one grid anew.
 */
export function Separators(): ReactNode {
  const [sideBox, graphBox, rowBox] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  const [side, graph, row] = [useSize(sideBox), useSize(graphBox), useSize(rowBox)];
  const curveBox = useRef<HTMLDivElement>(null);
  const picturesPx = graph.width + useSize(curveBox).width;
  return (
    <>
      <div className="sizer over-side" ref={sideBox}>
        <Separator
          label="Width of the editor"
          orientation="vertical"
          sizePx={side.width}
          leastPx={LEAST_EDITOR_PX}
          mostPx={row.width - 2 * LEAST_PICTURE_PX}
          onResize={(px) => resize({ editorShare: px && px / row.width })}
        />
      </div>
      <div className="sizer over-graph" ref={graphBox}>
        <Separator
          label="Width of the graph"
          orientation="vertical"
          sizePx={graph.width}
          leastPx={LEAST_PICTURE_PX}
          mostPx={picturesPx - LEAST_PICTURE_PX}
          onResize={(px) => resize({ graphShare: px && px / picturesPx })}
        />
      </div>
      <div className="sizer over-curve" ref={curveBox} />
      <div className="sizer over-row" ref={rowBox}>
        <Separator
          label="Height above the tabs"
          orientation="horizontal"
          sizePx={row.height}
          leastPx={LEAST_HEIGHT_PX}
          mostPx={MOST_HEIGHT_PX}
          onResize={(heightPx) => resize({ heightPx })}
        />
      </div>
    </>
  );
}
