import type { ReactNode } from "react";
import { formatDecimal } from "../../../model/display.ts";
import { stopColour } from "../../shared/stop-colour.ts";
import { Term } from "../../shared/Term.tsx";

const COLOURS = {
  initial: "var(--muted)",
  inflow: "var(--edge)",
  running: stopColour(0.3),
  stopped: stopColour(0.9),
};

/** Earlier layers cover later ones, so each row is its first part drawn over the whole. */
const LAYERS = [COLOURS.initial, COLOURS.inflow, COLOURS.running, COLOURS.stopped]
  .map((colour) => `linear-gradient(${colour}, ${colour})`)
  .join();

const swatch = (part: keyof typeof COLOURS): ReactNode => (
  <span className="swatch" style={{ background: COLOURS[part] }} />
);

export function BalanceKey(): ReactNode {
  return (
    <>
      <Term name="arrivals">Arrivals</Term>: {swatch("initial")}β + {swatch("inflow")}inflow ={" "}
      {swatch("running")}x + {swatch("stopped")}y
    </>
  );
}

interface Props {
  readonly initial: number;
  readonly running: number;
  readonly stopped: number;
  readonly largest: number;
}

/** Lemma 3.1 as two bars of one length: what arrives, over what becomes of it. */
export function Balance({ initial, running, stopped, largest }: Props): ReactNode {
  const arrivals = running + stopped;
  const inflow = arrivals - initial > 1e-12 * arrivals ? arrivals - initial : 0;
  const backgroundSize = [initial, arrivals, running, arrivals]
    .map((length) => `${((100 * length) / largest).toFixed(1)}% 9px`)
    .join();
  return (
    <div className="balance">
      <span className="bars" style={{ backgroundImage: LAYERS, backgroundSize }} />
      <span className="numbers">
        {formatDecimal(initial, 3)} + {formatDecimal(inflow, 3)}
      </span>
    </div>
  );
}
