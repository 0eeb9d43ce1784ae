import { memo, type ReactNode, useState } from "react";
import { unusedName } from "../../../model/edits.ts";
import { newAction, renameEnd, setVariables } from "../../../model/formula-edits.ts";
import type { Formulas } from "../../../model/formulas.ts";
import { quote } from "../../../model/number-text.ts";
import { useDocument } from "../../../store/document.ts";
import { addDiscount, Discount } from "../Discount.tsx";
import { FormulaInput } from "./FormulaInput.tsx";
import { Moves } from "./Moves.tsx";
import {
  ClauseFields,
  changeFormulas,
  clausePaths,
  Field,
  Line,
  NameField,
  put,
  Small,
  useFaultMarks,
} from "./parts.tsx";

const namesIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

function Variables({ variables }: Pick<Formulas, "variables">): ReactNode {
  // The commas and spaces are kept as typed for as long as they spell the same names.
  const [typed, setTyped] = useState("");
  return (
    <FormulaInput
      {...useFaultMarks("variables")}
      className="name"
      // The first field of a new model is where the work begins.
      autoFocus={variables.length === 0}
      aria-label="Variables of the state"
      placeholder="a name, or several"
      value={namesIn(typed).join() === variables.join() ? typed : variables.join(", ")}
      onChange={(text) => {
        setTyped(text);
        changeFormulas((formulas) => setVariables(formulas, namesIn(text)), "variables");
      }}
    />
  );
}

function Actions({ formulas }: { formulas: Formulas }): ReactNode {
  const { actions } = formulas;
  return actions.map((action, k) => {
    const [path, owner] = [`actions.${k}`, `action ${quote(action.name)}`];
    return (
      <div className="form-part" key={k}>
        <Line faults={[`${path}.name`, `${path}.cost`, ...clausePaths(path)]}>
          Action <NameField path={`${path}.name`} label={`Name of action ${k + 1}`} value={action.name} />
          <span className="phrase">
            costs <Field path={`${path}.cost`} placeholder="0" />
          </span>
          <ClauseFields
            path={path}
            owner={owner}
            clauses={action}
            onRemove={() => put("actions", actions.toSpliced(k, 1))}
          />
        </Line>
        <Moves
          formulas={formulas}
          list={`${path}.moves`}
          moves={action.moves}
          leads={["and moves to", "or to"]}
          nameOf={(move) => `move ${move + 1} of ${owner}`}
        />
      </div>
    );
  });
}

function Additions({ formulas: { actions, ends, shorthands } }: { formulas: Formulas }): ReactNode {
  const discounted = useDocument(({ draft }) => draft.discount !== undefined);
  const fresh = (items: readonly { name: string }[], stem: string): string =>
    unusedName(
      items.map(({ name }) => name),
      (count) => `${stem}${count}`,
    );
  const append = (list: string, items: readonly object[], item: object): void =>
    put(list, [...items, item], `${list}.${items.length}.name`);
  return (
    <div className="additions">
      <Small
        label="Add an action"
        onClick={() => append("actions", actions, newAction(fresh(actions, "action ")))}
      >
        + action
      </Small>
      <Small
        label="Add an end: a named state with a reward and no actions"
        onClick={() => append("ends", ends, { name: fresh(ends, "end "), reward: "" })}
      >
        + end
      </Small>
      <Small
        label="Add a shorthand: a name for a formula"
        onClick={() => append("shorthands", shorthands, { name: fresh(shorthands, "x"), value: "" })}
      >
        + shorthand
      </Small>
      {!discounted && (
        <Small label="Add a discount" onClick={addDiscount}>
          + discount
        </Small>
      )}
    </div>
  );
}

/** The whole model as the problem is told. */
export const FormulaForm = memo(function FormulaForm({ formulas }: { formulas: Formulas }): ReactNode {
  const { shorthands, mayStop, ends } = formulas;
  return (
    <section className="formula-form" aria-label="Formulas">
      <div className="form-part">
        <Line faults={["variables"]}>
          The state is <Variables variables={formulas.variables} />
        </Line>
        {shorthands.map(({ name }, k) => (
          <Line key={k} faults={[`shorthands.${k}.name`, `shorthands.${k}.value`]}>
            Let <NameField path={`shorthands.${k}.name`} label={`Name of shorthand ${k + 1}`} value={name} />{" "}
            = <Field path={`shorthands.${k}.value`} />
            <span className="line-tools">
              <Small
                label={`Remove shorthand ${name}`}
                onClick={() => put("shorthands", shorthands.toSpliced(k, 1))}
              >
                ×
              </Small>
            </span>
          </Line>
        ))}
        <Moves
          formulas={formulas}
          list="start"
          moves={formulas.start}
          leads={["It starts at", "or at"]}
          nameOf={(k) => `start ${k + 1}`}
        />
      </div>
      <div className="form-part">
        <Line faults={["reward", "mayStop"]}>
          Stopping pays <Field path="reward" placeholder="0" />
          {mayStop !== null && (
            <span className="phrase">
              and is allowed when <Field path="mayStop" placeholder="always" />
            </span>
          )}
          <span className="line-tools">
            <Small
              label={mayStop === null ? "Allow stopping only in some states" : "Allow stopping everywhere"}
              onClick={() => put("mayStop", mayStop === null ? "" : null, "mayStop")}
            >
              {mayStop === null ? "+ allowed when" : "− allowed when"}
            </Small>
          </span>
        </Line>
      </div>
      <Actions formulas={formulas} />
      {ends.map(({ name }, k) => (
        <Line key={k} faults={[`ends.${k}.name`, `ends.${k}.reward`]}>
          The end{" "}
          <NameField
            path={`ends.${k}.name`}
            label={`Name of end ${k + 1}`}
            value={name}
            rename={(now, text) => renameEnd(now, k, text)}
          />{" "}
          pays <Field path={`ends.${k}.reward`} placeholder="0" />
          <span className="line-tools">
            <Small label={`Remove end ${name}`} onClick={() => put("ends", ends.toSpliced(k, 1))}>
              ×
            </Small>
          </span>
        </Line>
      ))}
      <Discount />
      <Additions formulas={formulas} />
    </section>
  );
});
