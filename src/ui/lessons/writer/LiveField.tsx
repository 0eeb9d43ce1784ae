import { type ReactNode, useId, useRef } from "react";
import { asArgument, FACT_GROUPS, factName, liveText } from "../../../analysis/live/live-value.ts";
import type { Fact, Subject } from "../../../analysis/live/subject.ts";
import { MOST_TEXT } from "../../../formats/lesson/read.ts";
import { indexById } from "../../../model/draft.ts";
import { useBuilt } from "../../../store/building.ts";
import { currentDraft, endGesture } from "../../../store/document.ts";
import { useView } from "../../../store/view.ts";
import { Prose } from "../Prose.tsx";
import { tried } from "../tried.ts";

/** The fact as it is written for the chosen state, or else the first. */
function exampleOf(fact: Fact): string {
  const states = useBuilt.getState().drawn?.states ?? [];
  const state = states[indexById(states).get(useView.getState().selected ?? -1) ?? 0];
  const fillings: Partial<Record<string, string>> = {
    state: state?.name ?? "state",
    action: state?.actions.length > 1 ? state.actions[0].name : undefined,
    name: currentDraft().parameters?.[0]?.name ?? "name",
  };
  const filled = (/\[(.*)\]/.exec(fact.usage)?.[1].split("; ") ?? []).flatMap((slot) => fillings[slot] ?? []);
  return filled.length ? `${factName(fact)}[${filled.map(asArgument).join("; ")}]` : factName(fact);
}

const FACTS = Object.values(FACT_GROUPS).flat();

interface Props {
  readonly label: string;
  /** A formula is one live value, with no braces. A test is a formula that reads as right or wrong. */
  readonly kind: "text" | "formula" | "test";
  readonly value: string | undefined;
  readonly placeholder?: string;
  /** Null unless the page shows the step's own model, solved. */
  readonly subject: Subject | null;
  readonly onChange: (text: string) => void;
}

function Outcome({ kind, value = "", subject }: Props): ReactNode {
  if (kind === "text") {
    return (
      /\{\{|[$*]/.test(value) && (
        <div className="step-text outcome">
          <Prose text={value} subject={subject} />
        </div>
      )
    );
  }
  if (!subject || !value.trim()) return null;
  const { value: text, fault } = tried(() => liveText(value, subject, false));
  if (fault) return <p className="outcome lesson-fault">{fault}</p>;
  return (
    <p className="outcome hint">
      {kind === "formula" ? `= ${text}` : `By the solver this is ${text === "0" ? "wrong" : "right"}.`}
    </p>
  );
}

/** A field that takes live values, offers them, and shows what they come to. */
export function LiveField(props: Props): ReactNode {
  const { label, kind, value = "", placeholder, onChange } = props;
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  function insert(usage: string): void {
    const fact = FACTS.find((own) => own.usage === usage);
    const element = field.current;
    if (!fact || !element) return;
    const written = kind === "text" ? `{{${exampleOf(fact)}}}` : exampleOf(fact);
    element.setRangeText(written, element.selectionStart, element.selectionEnd, "end");
    onChange(element.value);
    element.focus();
  }
  return (
    <div className="live-field">
      <label htmlFor={id}>{label}</label>
      <select
        aria-label={`Insert a value in: ${label}`}
        value=""
        onChange={(event) => insert(event.target.value)}
      >
        <option value="">Insert a value</option>
        {Object.entries(FACT_GROUPS).map(([group, facts]) => (
          <optgroup key={group} label={group}>
            {facts.map((fact) => (
              <option key={fact.usage} value={fact.usage}>
                {factName(fact)}: {fact.meaning}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <textarea
        id={id}
        ref={field}
        className={kind}
        rows={kind === "text" ? 2 : 1}
        maxLength={MOST_TEXT}
        spellCheck={kind === "text"}
        placeholder={placeholder}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onBlur={endGesture}
      />
      <Outcome {...props} />
    </div>
  );
}
