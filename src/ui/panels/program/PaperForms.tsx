import { type ReactNode, useState } from "react";
import type { Shown } from "../../../store/results.ts";
import { Choice } from "../../shared/Choice.tsx";
import { useWriters } from "../../shared/numbers.ts";
import { Lines, Notes, useSelectedState } from "./Lines.tsx";
import { type Form, paperLines } from "./paper-lines.ts";

const FORMS = [
  ["cop", "COP"],
  ["first", "MP(I)"],
  ["second", "MP(II)"],
] as const;

const ABOUT: Record<Form, string> = {
  cop: "The constrained optimisation problem itself: choose among all rules, however much they remember.",
  first:
    "A rule matters only through its expected counts x and y, so choose among the counts that some rule has.",
  second:
    "Those counts, by a balance in each state. It looks nonlinear, but with y = δ × arrivals it is the linear program.",
};

/** The three forms by which Horiguchi’s paper arrives at the program. */
export function PaperForms({ shown }: { shown: Shown }): ReactNode {
  const [form, setForm] = useState<Form>("second");
  const { model } = shown.result;
  const lines = paperLines(form, shown, useSelectedState(model), useWriters());
  return (
    <>
      <div className="panel-tools">
        <Choice label="Form of the program" value={form} options={FORMS} onChange={setForm} />
        <p className="quiet">{ABOUT[form]}</p>
      </div>
      <Lines lines={lines} />
      <Notes model={model} byState={form !== "cop"}>
        {!shown.solution.attained && "The numbers put in are those of the near-optimal rule."}
      </Notes>
    </>
  );
}
