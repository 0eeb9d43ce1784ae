import type { ReactNode } from "react";
import { ruleOf } from "../../analysis/rule.ts";
import { describeBudget, describeDiscount, describeRule, type Sentence } from "../../analysis/words.ts";
import type { TermName } from "../../content/terms.ts";
import { formatFraction } from "../../model/display.ts";
import { rationals } from "../../model/field.ts";
import { isDiscounted } from "../../model/model.ts";
import type { Rational } from "../../model/rational.ts";
import { cornersIn, type Shown, useFreshness, useResults, useShown } from "../../store/results.ts";
import { useTrialRule } from "../../store/trial-rule.ts";
import { setView, showAnswer, useAnswerHidden, useView } from "../../store/view.ts";
import { Choice } from "../shared/Choice.tsx";
import { useWriters, type Writers } from "../shared/numbers.ts";
import { Stale } from "../shared/Stale.tsx";
import { Term } from "../shared/Term.tsx";
import { classes } from "../shared/text.ts";
import { Standing } from "./Standing.tsx";
import { TrialWords } from "./TrialWords.tsx";
import { Trouble } from "./Trouble.tsx";
import "./answer.css";

const NOTATIONS = [
  [false, "Decimals"],
  [true, "Fractions"],
] as const;

function sentencesOf({ result, outline, exact }: Shown, { chance }: Writers): Sentence[] {
  return describeRule(result.model, outline, (state, action, probability) => {
    const choice = exact && ruleOf(rationals, [exact.states[state]])[0];
    return chance(probability, action === null ? choice?.stop : choice?.go[action]);
  });
}

function Words({ shown }: { shown: Shown }): ReactNode {
  const sentences = sentencesOf(shown, useWriters());
  const length = sentences.reduce((count, { text }) => count + text.length, 0);
  return (
    <>
      <p className={classes("rule", length > 72 && "long", length > 140 && "longer")}>
        {sentences.map(({ kind, text }, index) => (
          <span key={index} className={kind}>
            {text}{" "}
          </span>
        ))}
      </p>
      <p className={classes("budget", !shown.solution.attained && "unattained")}>
        {describeBudget(shown.result.model, shown.solution, cornersIn(shown.result))}{" "}
        {describeDiscount(shown.result.model)}
      </p>
    </>
  );
}

interface FigureProps {
  readonly term: TermName;
  readonly name: string;
  readonly symbol: string;
  readonly testId?: string;
  readonly value: number;
  readonly exact: Rational | null | undefined;
}

/** The number in the chosen notation, with the other one beneath it. */
function Figure({ term, name, symbol, testId, value, exact }: FigureProps): ReactNode {
  const { amount } = useWriters();
  const main = amount(value, exact);
  const fraction = exact && formatFraction(exact);
  const other = main === fraction ? `≈ ${amount(value)}` : `= ${fraction}`;
  return (
    <div data-figure={term}>
      <dt>
        <Term name={term}>
          {name} <b>{symbol}</b>
        </Term>
      </dt>
      <dd data-testid={testId} data-value={value}>
        <span className={classes("main", main.length > 9 && "long")}>{main}</span>{" "}
        <span className="other">{fraction?.includes("/") && other}</span>
      </dd>
    </div>
  );
}

function Figures({ shown }: { shown: Shown }): ReactNode {
  const { solution, exact } = shown;
  const provedByBasis = useResults(({ verdict }) =>
    verdict?.of === shown ? verdict.opinion?.exactValue : null,
  );
  return (
    <dl className="figures">
      <Figure
        term={solution.attained ? "value" : "supremum"}
        name={solution.attained ? "Best value" : "Supremum"}
        symbol="V"
        testId="optimal-value"
        value={solution.value}
        exact={exact?.value ?? provedByBasis}
      />
      <Figure
        term="time"
        name={isDiscounted(shown.result.model) ? "To stop or end" : "Mean time"}
        symbol="E[τ]"
        value={solution.expectedTime}
        exact={exact?.expectedTime}
      />
      <Figure
        term="price"
        name="Price of time"
        symbol="λ"
        value={solution.multiplier}
        exact={exact?.multiplier}
      />
    </dl>
  );
}

function Hidden(): ReactNode {
  return (
    <p className="rule quiet">
      The answer is hidden.{" "}
      <button type="button" onClick={showAnswer}>
        Show the answer
      </button>
    </p>
  );
}

export function Answer(): ReactNode {
  const hidden = useAnswerHidden();
  const solved = useShown();
  const trial = useTrialRule();
  const shown = hidden || trial ? null : solved;
  const fractions = useView((view) => view.fractions);
  const invalid = useFreshness() === "invalid";
  return (
    <section className={classes("answer", invalid && "invalid")} aria-label="Answer">
      <div className="words">
        <Trouble />
        {trial ? (
          <Stale>
            <TrialWords rule={trial} />
          </Stale>
        ) : hidden ? (
          <Hidden />
        ) : (
          <Stale>{shown && <Words shown={shown} />}</Stale>
        )}
      </div>
      <Stale>{shown && <Figures shown={shown} />}</Stale>
      <div className="answer-tools">
        {!hidden && !trial && <Standing />}
        <Choice
          label="Numbers as"
          value={fractions}
          options={NOTATIONS}
          onChange={(on) => setView({ fractions: on })}
        />
      </div>
    </section>
  );
}
