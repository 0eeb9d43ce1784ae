import type { ReactNode } from "react";
import type { Shown } from "../../../store/results.ts";
import { setView, useView } from "../../../store/view.ts";
import { Choice } from "../../shared/Choice.tsx";
import { Rivals } from "./Rivals.tsx";
import { TwoCoins } from "./TwoCoins.tsx";
import "./why.css";

const PARTS = [
  ["rivals", "Why a coin"],
  ["trade", "Why only one"],
] as const;

export default function WhyPanel({ shown }: { shown: Shown }): ReactNode {
  const part = useView((view) => view.why);
  return (
    <>
      <div className="panel-tools tab-parts">
        <Choice label="Question" value={part} options={PARTS} onChange={(why) => setView({ why })} />
      </div>
      {part === "trade" ? <TwoCoins shown={shown} /> : <Rivals shown={shown} />}
    </>
  );
}
