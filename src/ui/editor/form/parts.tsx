import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { useShallow } from "zustand/react/shallow";
import { type Field as FieldInfo, fieldsOf, type Path } from "../../../formulas/fields.ts";
import { namesIn } from "../../../formulas/parse.ts";
import { setPart } from "../../../model/formula-edits.ts";
import type { Clauses, Formulas } from "../../../model/formulas.ts";
import { cached } from "../../../model/model.ts";
import { useBuilt } from "../../../store/building.ts";
import { edit, useDocument } from "../../../store/document.ts";
import { type Offer, Offers, sliderOffers } from "../offers.tsx";
import { FormulaInput } from "./FormulaInput.tsx";

export const changeFormulas = (
  change: (formulas: Formulas) => Formulas,
  gesture: string | null = null,
): void =>
  edit((draft) => (draft.formulas ? { ...draft, formulas: change(draft.formulas) } : draft), gesture);

/** Sets a part of the form, and with `focus` moves to a field that this has added. */
export function put(path: Path, value: unknown, focus?: Path): void {
  flushSync(() => changeFormulas((formulas) => setPart(formulas, path, value)));
  const field = document.querySelector<HTMLInputElement>(`[data-path="${focus}"]`);
  field?.focus();
  field?.select();
}

const fieldsByPath: (formulas: Formulas) => Map<Path, FieldInfo> = cached(
  (formulas) => new Map(fieldsOf(formulas).map((field) => [field.path, field])),
);

const useField = (path: Path): FieldInfo | undefined =>
  useDocument(({ draft }) => draft.formulas && fieldsByPath(draft.formulas).get(path));

const useFault = (path: Path): string | undefined =>
  useBuilt(({ problems }) =>
    problems
      .flatMap(({ place }) => (place.kind === "formula" && place.path === path ? place.reason : []))
      .at(0),
  );

const faultId = (path: Path): string => `fault-${path}`;

/** Marks a field as having the fault that its line shows. */
export function useFaultMarks(path: Path): object {
  const fault = useFault(path);
  return {
    "data-path": path,
    "aria-invalid": fault && !isPrompt(fault) ? true : undefined,
    "aria-describedby": fault && faultId(path),
  };
}

/** A field that is still empty is asked for, and not scolded. */
const isPrompt = (reason: string): boolean => /^(?:Give|Name) /.test(reason);

const COUNTERS = ["i", "j", "k"];

/** A name that nothing defines can become a slider, or in a move or an action that has none, its counter. */
function offersFor({ path, text, sees }: FieldInfo): Offer[] {
  const sliders = sliderOffers(namesIn(text).filter((name) => !sees.includes(name)));
  const [, owner] = /^(.*)\.(?:to\.\d+|chance|cost)$/.exec(path) ?? [];
  const { formulas } = useDocument.getState().draft;
  if (!owner || !formulas || fieldsByPath(formulas).has(`${owner}.repeat.last`)) return sliders;
  return sliders.flatMap((slider) => {
    const { name } = slider;
    const counter: Offer = {
      name,
      label: `Repeat for each ${name}`,
      take: () => put(`${owner}.repeat`, { name, first: "1", last: "" }, `${owner}.repeat.last`),
    };
    if (COUNTERS.includes(name)) return [counter, slider];
    return path.includes(".to.") ? [slider, counter] : [slider];
  });
}

/** One formula of the model. Enter takes the first thing that its line offers for it. */
export function Field({ path, placeholder }: { path: Path; placeholder?: string }): ReactNode {
  const field = useField(path);
  // Names alone, so that sliding a parameter does not redraw every field.
  const parameters = useDocument(useShallow(({ draft }) => (draft.parameters ?? []).map(({ name }) => name)));
  const marks = useFaultMarks(path);
  if (!field) return null;
  return (
    <FormulaInput
      {...marks}
      aria-label={field.label}
      placeholder={placeholder}
      value={field.text}
      names={[...field.sees, ...parameters]}
      onChange={(text) => changeFormulas((formulas) => setPart(formulas, path, text), `field ${path}`)}
      onEnter={() => offersFor(field)[0]?.take()}
    />
  );
}

interface NameProps {
  readonly path: Path;
  readonly label: string;
  readonly value: string;
  readonly rename?: (formulas: Formulas, name: string) => Formulas;
}

export function NameField({
  path,
  label,
  value,
  rename = (formulas, name) => setPart(formulas, path, name),
}: NameProps): ReactNode {
  return (
    <FormulaInput
      {...useFaultMarks(path)}
      className="name"
      aria-label={label}
      placeholder="name"
      value={value}
      onChange={(name) => changeFormulas((formulas) => rename(formulas, name), `field ${path}`)}
    />
  );
}

/**
 * A long form scrolls, which could hide the reason for an error. While the user types elsewhere in it nothing moves,
 * and a slider moves the form alone, since the page must stay under the finger.
 */
function reveal(fault: HTMLElement | null): void {
  const form = fault?.closest(".formula-form");
  if (!fault || !form) return;
  if (fault.parentElement?.contains(document.activeElement)) fault.scrollIntoView({ block: "nearest" });
  else if (!form.contains(document.activeElement) && form.querySelector(".fault") === fault) {
    const [own, seen] = [fault.getBoundingClientRect(), form.getBoundingClientRect()];
    if (own.top < seen.top || own.bottom > seen.bottom) form.scrollTop += own.bottom - seen.bottom;
  }
}

/** The fault of a field, if it has one, with what would mend it. */
export function Fault({ path }: { path: Path }): ReactNode {
  const reason = useFault(path);
  const field = useField(path);
  // The offers can change while the reason stays, as when the second of two new names is taken.
  useBuilt(({ source }) => reason && source);
  if (!reason) return null;
  const offers = field ? offersFor(field) : [];
  const asks = offers.length > 0 || isPrompt(reason);
  return (
    <p ref={reveal} className={asks ? "fault asks" : "fault"} id={faultId(path)} role="status">
      {offers.length ? `${[...new Set(offers.map(({ name }) => name))].join(", ")} is new.` : reason}{" "}
      <Offers offers={offers} />
    </p>
  );
}

export function Small({
  label,
  onClick,
  children,
}: {
  label: string;
  onClick: () => void;
  children: ReactNode;
}): ReactNode {
  // Someone who works by voice says the words that they see.
  const words = typeof children === "string" ? children.replace(/^\W+/, "") : "";
  const name = label.split(/\W+/).includes(words) || !words ? label : `${words}: ${label}`;
  return (
    <button type="button" className="link small" aria-label={name} title={label} onClick={onClick}>
      {children}
    </button>
  );
}

export const clausePaths = (path: Path): Path[] =>
  ["repeat.name", "repeat.first", "repeat.last", "when"].map((part) => `${path}.${part}`);

interface ClauseProps {
  readonly path: Path;
  readonly owner: string;
  readonly clauses: Clauses;
  readonly onRemove?: () => void;
}

/** "for j from … to …" and "when …", and the buttons that add and drop them and the line itself. */
export function ClauseFields({ path, owner, clauses: { repeat, when }, onRemove }: ClauseProps): ReactNode {
  return (
    <>
      {repeat && (
        <span className="phrase">
          for <NameField path={`${path}.repeat.name`} label={`Counter of ${owner}`} value={repeat.name} />{" "}
          from <Field path={`${path}.repeat.first`} /> to <Field path={`${path}.repeat.last`} />
        </span>
      )}
      {when !== null && (
        <span className="phrase">
          when <Field path={`${path}.when`} placeholder="always" />
        </span>
      )}
      <span className="line-tools">
        <Small
          label={repeat ? `Stop repeating ${owner}` : `Repeat ${owner} over a range`}
          onClick={() =>
            put(`${path}.repeat`, repeat ? null : { name: "j", first: "1", last: "" }, `${path}.repeat.last`)
          }
        >
          {repeat ? "− for" : "+ for"}
        </Small>
        <Small
          label={when === null ? `Give ${owner} a condition` : `Drop the condition of ${owner}`}
          onClick={() => put(`${path}.when`, when === null ? "" : null, `${path}.when`)}
        >
          {when === null ? "+ when" : "− when"}
        </Small>
        {onRemove && (
          <Small label={`Remove ${owner}`} onClick={onRemove}>
            ×
          </Small>
        )}
      </span>
    </>
  );
}

/** A sentence of the form, with the faults of its fields beneath it. */
export function Line({ faults, children }: { faults: readonly Path[]; children: ReactNode }): ReactNode {
  return (
    <div className="form-line">
      <div className="sentence">{children}</div>
      {faults.map((path) => (
        <Fault key={path} path={path} />
      ))}
    </div>
  );
}
