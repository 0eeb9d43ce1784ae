import type { ComponentType, ReactNode } from "react";
import type { Shown } from "../../../store/results.ts";
import { PROGRAM_PARTS, type ProgramPart, setView, useAnswerHidden, useView } from "../../../store/view.ts";
import { Choice } from "../../shared/Choice.tsx";
import { Certificate } from "./Certificate.tsx";
import { PaperForms } from "./PaperForms.tsx";
import { PolygonView } from "./PolygonView.tsx";
import { PrimalAndDual } from "./PrimalAndDual.tsx";
import "./program.css";

const PARTS: Record<ProgramPart, readonly [label: string, view: ComponentType<{ shown: Shown }>]> = {
  lp: ["Linear program", PrimalAndDual],
  certificate: ["Certificate", Certificate],
  polygon: ["Polygon", PolygonView],
  paper: ["As in Horiguchi", PaperForms],
};

const OPTIONS = PROGRAM_PARTS.map((part) => [part, PARTS[part][0]] as const);

export default function ProgramPanel({ shown }: { shown: Shown }): ReactNode {
  const part = useView((view) => view.program);
  const [, View] = PARTS[part];
  const hidden = useAnswerHidden() && part !== "polygon";
  return (
    <>
      <div className="panel-tools tab-parts">
        <Choice
          label="View of the program"
          value={part}
          options={OPTIONS}
          onChange={(program) => setView({ program })}
        />
      </div>
      {hidden ? <p className="prose quiet">This would give the answer away.</p> : <View shown={shown} />}
    </>
  );
}
