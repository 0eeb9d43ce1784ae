import { least } from "d3";
import { type KeyboardEvent, memo, type ReactNode } from "react";
import type { Model } from "../../model/model.ts";
import { setView, useView } from "../../store/view.ts";
import { type Marks, useMarks } from "../shared/marks.ts";
import { useRestedShown } from "../shared/use-rested.ts";
import type { Spot } from "./cells.ts";

const MOST_LIVE_SPOTS = 100;

const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Props {
  readonly model: Model;
  readonly spots: readonly Spot[];
}

const Targets = memo(function Targets({ model, spots, marks }: Props & { marks: Marks | null }): ReactNode {
  return spots.map(({ state, ...box }) => {
    const { id, name } = model.states[state];
    return <rect key={id} {...box} data-id={id} data-state={name} data-stop={marks?.get(id)?.stop ?? ""} />;
  });
});

function RestedTargets(props: Props): ReactNode {
  const many = props.spots.length > MOST_LIVE_SPOTS;
  return <Targets {...props} marks={useMarks(useRestedShown(many, many).shown)} />;
}

function idAt(target: EventTarget): number | null {
  const id = (target as SVGElement).dataset.id;
  return id === undefined ? null : Number(id);
}

/** A clear layer over a picture, on which each state can be pointed at, or reached by the arrow keys. */
export const Spots = memo(function Spots({
  model,
  spots,
  width,
  height,
}: Props & { width: number; height: number }): ReactNode {
  const focus = useView((view) => view.pointed ?? view.selected);
  const lit = focus === null ? undefined : spots.find(({ state }) => model.states[state].id === focus);

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || spots.length === 0) return;
    event.preventDefault();
    const from = lit ?? spots[0];
    const ahead = ({ x, y }: Spot): number => (x - from.x) * arrow[0] + (y - from.y) * arrow[1];
    const aside = ({ x, y }: Spot): number => Math.abs((x - from.x) * arrow[1] + (y - from.y) * arrow[0]);
    const next =
      lit &&
      least(
        spots.filter((spot) => ahead(spot) > 0),
        (spot) => ahead(spot) + 3 * aside(spot),
      );
    setView({ pointed: null, selected: model.states[(next ?? from).state].id });
  }

  return (
    <svg
      className="spots"
      viewBox={`0 0 ${width} ${height}`}
      role="application"
      aria-label="The states of the picture. Arrow keys go from one to the next."
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerOver={(event) => event.buttons === 0 && setView({ pointed: idAt(event.target) })}
      onPointerLeave={() => setView({ pointed: null })}
      onClick={(event) => setView({ selected: idAt(event.target) })}
    >
      <RestedTargets model={model} spots={spots} />
      {lit && <rect className="lit" x={lit.x} y={lit.y} width={lit.width} height={lit.height} />}
    </svg>
  );
});
