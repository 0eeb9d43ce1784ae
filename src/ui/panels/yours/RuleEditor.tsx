import type { ReactNode } from "react";
import type { Evaluation } from "../../../analysis/evaluate.ts";
import { stepsOf, stopKey, stopText, weightKey, weightText } from "../../../analysis/typed-rule.ts";
import { formatProbability } from "../../../model/display.ts";
import { floats } from "../../../model/field.ts";
import type { Model, State } from "../../../model/model.ts";
import { parseNumber } from "../../../model/number-text.ts";
import { ONE, toNumber } from "../../../model/rational.ts";
import { stateSolution } from "../../../solver/solution.ts";
import { changeYourRule, useYourRule } from "../../../store/your-rule.ts";
import { StateTable } from "../../shared/StateTable.tsx";
import { StopChip } from "../../shared/StopChip.tsx";
import { shorten } from "../../shared/text.ts";

const write = (key: string, text: string): void =>
  changeYourRule({ cells: { ...useYourRule.getState().cells, [key]: text } });

function Field({ cell, label, text }: { cell: string; label: string; text: string }): ReactNode {
  return (
    <input
      aria-label={label}
      autoComplete="off"
      value={text}
      onFocus={(event) => event.target.select()}
      onChange={(event) => write(cell, event.target.value)}
    />
  );
}

export function RuleEditor({
  model,
  evaluation,
}: {
  model: Model;
  evaluation: Evaluation | null;
}): ReactNode {
  const rule = useYourRule();
  const markov = rule.earlySteps > 0;
  const mostActions = Math.max(...model.states.map(({ actions }) => actions.length));

  function stopCell(state: State, step: number | null): ReactNode {
    if (!state.mayStop) return <span className="quiet">may not stop</span>;
    if (state.actions.length === 0) return <span className="quiet">must stop</span>;
    const [cell, text] = [stopKey(state, step), stopText(rule, state, step)];
    const label = `δ in ${state.name}${step ? ` at time ${step}` : ""}`;
    return (
      <div className="fields">
        <Field cell={cell} label={`Your ${label}`} text={text} />
        {step === null && (
          <input
            type="range"
            aria-label={`Slide ${label}`}
            min={0}
            max={1}
            step={0.01}
            value={toNumber(parseNumber(text).value ?? ONE)}
            onChange={(event) => write(cell, event.target.value)}
          />
        )}
      </div>
    );
  }

  function stationaryCell(i: number): ReactNode {
    if (!evaluation) return "–";
    const { stopProbability, randomises } = stateSolution(
      floats,
      evaluation.states[i].stopped,
      evaluation.states[i].running,
      0,
    );
    return (
      <>
        <StopChip stop={stopProbability} randomises={randomises} />
        {stopProbability === null ? "not visited" : formatProbability(stopProbability, 4)}
      </>
    );
  }

  function cells(i: number): ReactNode {
    const state = model.states[i];
    return (
      <>
        {stepsOf(rule).map((step) => (
          <td key={step}>{stopCell(state, step)}</td>
        ))}
        {mostActions > 1 && (
          <td>
            <div className="fields">
              {state.actions.map(({ name }, a) => (
                <span key={name}>
                  {shorten(name, 7)}{" "}
                  <Field
                    cell={weightKey(state, a)}
                    label={`Your w of ${name} in ${state.name}`}
                    text={weightText(rule, state, a)}
                  />
                </span>
              ))}
            </div>
          </td>
        )}
        {markov && <td>{stationaryCell(i)}</td>}
      </>
    );
  }

  const head = (
    <>
      {stepsOf(rule).map((step) => (
        <th scope="col" key={step} style={{ width: step ? 90 : mostActions > 1 ? 230 : undefined }}>
          {step ? `δ at time ${step}` : markov ? "δ after that" : "Stop probability δ"}
        </th>
      ))}
      {mostActions > 1 && (
        <th scope="col" style={{ width: Math.max(230, 108 * mostActions) }}>
          Action shares w, scaled to sum to 1
        </th>
      )}
      {markov && (
        <th scope="col" style={{ width: 150 }}>
          Stationary twin’s δ
        </th>
      )}
    </>
  );
  return <StateTable label="Your rule in each state" states={model.states} head={head} cells={cells} />;
}
