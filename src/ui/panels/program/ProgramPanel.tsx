import { type ReactNode, useState } from "react";
import { indexById } from "../../../model/draft.ts";
import { hasBans, inFloats, isDiscounted } from "../../../model/model.ts";
import type { Shown } from "../../../store/results.ts";
import { useView } from "../../../store/view.ts";
import { Choice } from "../../shared/Choice.tsx";
import { useWriters } from "../../shared/numbers.ts";
import { pointingAt, useIsPointed } from "../../shared/pointing.ts";
import { Tex } from "../../shared/Tex.tsx";
import { classes, shorten } from "../../shared/text.ts";
import { HighsReport } from "./HighsReport.tsx";
import { type Form, isLarge, type Line, programLines } from "./lines.ts";
import { notationFor } from "./notation.ts";
import "./program.css";

const FORMS = [
  ["cop", "COP"],
  ["first", "MP(I)"],
  ["second", "MP(II)"],
  ["lp", "LP for HiGHS"],
] as const;

const ABOUT: Record<Form, string> = {
  cop: "The constrained optimisation problem itself: choose among all rules, however much they remember.",
  first:
    "A rule matters only through its expected counts x and y, so choose among the counts that some rule has.",
  second:
    "Those counts, spelt out by a balance in each state. Multiplying x by 1 − δ makes it look nonlinear.",
  lp: "With y = δ × arrivals, δ drops out and the program is linear. HiGHS gets this, less the constant and scaled to size 1.",
};

function Row({ line: { label, tex, state, filled, binding } }: { line: Line }): ReactNode {
  const pointed = useIsPointed(state ?? -1);
  return (
    <li className={classes(pointed && "pointed")} {...(state === undefined ? {} : pointingAt(state))}>
      <span className="quiet">{state === undefined ? label : `state ${shorten(label, 12)}`}</span>
      <Tex source={tex} />
      <span className="filled">{filled}</span>
      <span>{binding && <span className="badge strong">binds: {binding}</span>}</span>
    </li>
  );
}

export default function ProgramPanel({ shown }: { shown: Shown }): ReactNode {
  const [form, setForm] = useState<Form>("second");
  const { model } = shown.result;
  const selected = useView((view) => indexById(model.states).get(view.selected ?? -1) ?? 0);
  const writers = useWriters();
  const { amount } = writers;
  const lines = programLines(form, shown, selected, writers);
  return (
    <>
      <div className="panel-tools">
        <Choice label="Form of the program" value={form} options={FORMS} onChange={setForm} />
        <p className="quiet">{ABOUT[form]}</p>
      </div>
      <ul className="program">
        {lines.map((line) => (
          <Row key={line.state ?? line.label} line={line} />
        ))}
      </ul>
      <HighsReport shown={shown} />
      <p className="hint">
        {isLarge(shown) &&
          form !== "cop" &&
          "This model is too large to write out. Select a state in the graph or the editor to see its row. "}
        {!notationFor(model).byName && "Subscripts number the states in the editor’s order. "}
        {hasBans(model) &&
          "Where stopping is not allowed, y and δ are 0, and r is shown as 0. An action that risks never ending is left out. "}
        {isDiscounted(model) &&
          `The discount γ = ${amount(inFloats(model).discount, model.discount)} is multiplied into every probability. `}
        {!shown.solution.attained && "The numbers put in are those of the near-optimal rule."}
      </p>
    </>
  );
}
