import type { ReactNode } from "react";
import { cornerWithin } from "../../../analysis/corner-rules.ts";
import { deadlineAt } from "../../../analysis/deadline.ts";
import { bestWithin, MOST_DECIDING_STATES, MOST_RULES } from "../../../analysis/deterministic.ts";
import { formatCount, formatDecimal, formatFraction, plural } from "../../../model/display.ts";
import { type Rational, toNumber } from "../../../model/rational.ts";
import { cornersIn, type Shown } from "../../../store/results.ts";
import { useDeadlines, useDeterministicRules } from "../../../store/rivals.ts";
import { setView, useView } from "../../../store/view.ts";

interface RivalProps {
  readonly name: string;
  readonly line: string;
  readonly value: number | null;
  readonly exact?: Rational | null;
  /** V, for the gap. */
  readonly best?: number;
  /** The value is only a lower bound. */
  readonly atLeast?: boolean;
  readonly children: ReactNode;
}

const fallsShort = (value: number, best: number): boolean => best - value > 1e-13 * Math.abs(best);

function Rival({ name, line, value, exact, best, atLeast, children }: RivalProps): ReactNode {
  const fraction = exact && formatFraction(exact);
  const gap = value === null || best === undefined ? null : best - value;
  const short = value !== null && best !== undefined && fallsShort(value, best);
  const bound = atLeast && short;
  return (
    <section aria-label={name}>
      <h3>
        <svg aria-hidden="true" viewBox="0 0 22 10">
          <path className={line} d="M0 5h22" />
        </svg>
        {name}
      </h3>
      <p>
        {bound && "at least "}
        <span className="main">{value === null ? "–" : formatDecimal(value)}</span>{" "}
        {fraction?.includes("/") && `= ${fraction}`}{" "}
        {gap !== null && (
          <span className="badge">
            {short ? `${bound ? "at most " : ""}${formatDecimal(gap)} short of V` : "as good as V"}
          </span>
        )}
      </p>
      <p className="prose">{children}</p>
    </section>
  );
}

export function Rivals({ shown: { result, solution, exact, alpha } }: { shown: Shown }): ReactNode {
  const rules = useDeterministicRules(true);
  const deadlines = useDeadlines(true);
  const best = rules?.enumerated ? bestWithin(rules.staircase, alpha) : null;
  const drawn = useView((view) => view.deterministic);
  const corners = rules?.enumerated === false ? cornersIn(result) : null;
  const corner = corners && cornerWithin(corners, alpha);
  const dots = drawn && rules?.enumerated;
  const deadline = deadlines && alpha && deadlineAt(deadlines, solution.alpha);
  const impossible = deadline === Number.NEGATIVE_INFINITY;
  const rises = (result.rounded.at(-1)?.slope ?? 0) > 0;
  return (
    <div className="rivals">
      <Rival name="With a coin" line="value-line" value={solution.value} exact={exact?.value}>
        A coin blends two rules, and so reaches any point on the line between them.{" "}
        {dots
          ? "V is the upper envelope of the dots, stretched tight like a string."
          : "Each corner of V is a rule with no coin, and the straight pieces between corners are blends."}
        {rises &&
          ` Its last piece leads toward a rule that never stops, and so has no ${dots ? "dot" : "corner at its end"}.`}
      </Rival>
      <Rival
        name="Best with no coin and no clock"
        line="staircase"
        value={best ? toNumber(best.value) : (corner?.value ?? null)}
        exact={best?.value ?? corner?.exact?.value}
        atLeast={corners !== null}
        best={solution.value}
      >
        {!rules && "Listing the rules…"}
        {corners &&
          `This model is past the limit for listing: ${formatCount(MOST_RULES)} deterministic rules, and ${MOST_DECIDING_STATES} states with a choice. ${drawn ? "The plot shows" : "That leaves"} only the ${plural(corners.length, "rule")} at the corners of the curve. `}
        {corner &&
          `The best of these within the budget takes ${formatDecimal(corner.alpha)} on average. ${fallsShort(corner.value, solution.value) ? "Its value is only a lower bound: a rule that is not listed may do better." : "It reaches V, so no rule does better."}`}
        {rules?.enumerated &&
          best &&
          `${drawn ? `Each dot is a deterministic stationary rule that ends for sure: ${plural(rules.outcomes.length, "rule")}, some perhaps off the plot.` : `The model has ${plural(rules.outcomes.length, "deterministic stationary rule")} with a sure end.`} The best within the budget takes ${formatDecimal(toNumber(best.time))} on average${alpha ? ", and cannot use the rest" : ", and with no budget a coin adds nothing"}.`}
        {rules && !drawn && (
          <button type="button" className="link" onClick={() => setView({ deterministic: true })}>
            Show them on the curve
          </button>
        )}
      </Rival>
      <Rival
        name="Hard deadline"
        line="deadline-line"
        value={impossible ? null : deadline}
        best={solution.value}
      >
        {!alpha
          ? "With no budget there is no deadline to compare. Give α a value."
          : impossible
            ? `No rule stops by time ${formatCount(Math.floor(solution.alpha))} on every run, since a run can stay that long where stopping is not allowed.`
            : deadlines && deadline === null
              ? `Backward induction stops at a deadline of ${formatCount(deadlines.values.length)} for this model, and α is past that.`
              : `Here every run must stop by time ${formatCount(Math.floor(solution.alpha))}. A budget on the mean is looser: runs that stop early pay for others to go on longer.`}
      </Rival>
    </div>
  );
}
