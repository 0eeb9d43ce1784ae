import { rationals } from "../../model/field.ts";
import { cached, type Model } from "../../model/model.ts";
import { type Budget, budgetNumber } from "../../model/number-text.ts";
import { bitLength, type Rational } from "../../model/rational.ts";
import { chainOf } from "../../solver/chain.ts";
import { type Curve, type Piece, type Point, pieceAt, type Vertex } from "../../solver/curve.ts";
import { answerAt, type Curves, placeOn } from "../../solver/curves.ts";
import { createExactTableau } from "../../solver/exact-tableau.ts";
import { policyOf, type Trail } from "../../solver/policy.ts";
import { type Column, integerColumns, type Program, programOf } from "../../solver/program.ts";
import { type Solution, solutionOn } from "../../solver/solution.ts";
import { walkCurve } from "../../solver/walk.ts";
import { ALWAYS_EXACT_STATES, WorkMeter } from "../../solver/work-budget.ts";
import { type Amount, signOf } from "./amount.ts";

/** A rule that the solver's walk passed through. */
export interface Stage extends Point<Amount> {
  readonly policy: Trail;
  /** What the walk did there. It is not known of a rule that is over the budget. */
  readonly next:
    | { readonly kind: "rest" | "over" }
    | { readonly kind: "switch"; readonly policy: Trail }
    | { readonly kind: "loop" | "unfed"; readonly policy: Trail; readonly shares: ArrayLike<Amount> };
}

/** The solver's walk, as far as α. */
export interface Trace {
  readonly model: Model;
  readonly program: Program;
  /** Every pivot is a stage. Otherwise those that change neither value nor time are left out. */
  readonly whole: boolean;
  readonly stages: readonly Stage[];
  /** The index of the last stage within the budget. */
  readonly last: number;
  readonly alpha: Budget;
  /** Whether α lies past that stage. */
  readonly spare: boolean;
  readonly solution: Solution<Amount>;
}

export const MOST_STATES_IN_FULL = 12;
export const MOST_ACTIONS_IN_FULL = 40;
const MOST_BITS = 800;

/** Whether a rule can be solved in fractions between two frames. Its integers grow like the product of the scales. */
export const isQuickInFractions: (program: Program) => boolean = cached((program) => {
  if (program.reachable.size > ALWAYS_EXACT_STATES) return false;
  const { columns, gainScale } = integerColumns(program);
  const bits = program.columnsOf.map((own) =>
    own.reduce((most, { index }) => Math.max(most, bitLength(columns[index].scale)), 0),
  );
  return bits.reduce((a, b) => a + b, 0) <= MOST_BITS && bitLength(gainScale) <= MOST_BITS;
});

export function fitsInFull(model: Model): boolean {
  const program = programOf(model);
  return (
    program.reachable.size <= MOST_STATES_IN_FULL &&
    program.columns.length <= MOST_ACTIONS_IN_FULL &&
    isQuickInFractions(program)
  );
}

/** The curve keeps only the pivots that make a piece, so a small model is walked once more to hear of them all. */
export const wholeWalk: (model: Model) => { vertices: Vertex<Rational>[]; curve: Curve<Rational> } = cached(
  (model) => {
    const program = programOf(model);
    const vertices: Vertex<Rational>[] = [];
    const create = (): ReturnType<typeof createExactTableau> =>
      createExactTableau(program, new WorkMeter(program));
    const pieces = [...walkCurve(rationals, program, create, (vertex) => vertices.push(vertex))];
    return { vertices, curve: pieces.filter((piece) => piece !== null) };
  },
);

function stageOf({ start, course }: Piece<Amount, unknown>): Stage {
  if (course.kind === "rest") return { ...start, next: course };
  if (course.kind === "mix") return { ...start, next: { kind: "switch", policy: course.end.policy } };
  return { ...start, next: { kind: course.kind, policy: course.loop.policy, shares: course.loop.visits } };
}

function traceTo(
  piece: Piece<Amount, unknown>,
  before: readonly Stage[],
  rest: Omit<Trace, "program" | "stages" | "last">,
): Trace {
  const { course } = piece;
  const over: Stage[] =
    course.kind === "mix" && rest.spare ? [{ ...course.end, next: { kind: "over" } }] : [];
  const stages = [...before, stageOf(piece), ...over];
  return { ...rest, program: programOf(rest.model), stages, last: before.length };
}

/** For a model that fits in full. Null if it has no answer at α. */
export function wholeTrace(model: Model, alpha: Budget): Trace | null {
  const { vertices, curve } = wholeWalk(model);
  const piece = alpha ? pieceAt(rationals, curve, alpha) : curve.find(({ course }) => course.kind === "rest");
  if (!piece) return null;
  const before = vertices
    .slice(0, vertices.indexOf(piece.start))
    .map((vertex, k): Stage => ({ ...vertex, next: { kind: "switch", policy: vertices[k + 1].policy } }));
  const at = alpha ?? piece.from;
  const solution = solutionOn(rationals, model, chainOf(programOf(model)), piece, at);
  const spare = rationals.compare(at, piece.start.time) > 0;
  return traceTo(piece, before, { model, whole: true, alpha, spare, solution });
}

/** Reads the stages off the curve. Null where that does not reach. */
export function briefTrace(model: Model, curves: Curves, alpha: Budget): Trace | null {
  const answer = answerAt(model, curves, alpha);
  if (!answer) return null;
  const { exact, solution } = answer;
  const pieces = curves.rounded.map((piece, k) => curves.exact[k] ?? piece);
  const proved = exact && pieceAt(rationals, curves.exact, exact.alpha);
  const place = placeOn(curves.rounded, budgetNumber(alpha));
  const index = proved ? pieces.indexOf(proved) : place ? curves.rounded.indexOf(place.piece) : -1;
  if (index < 0) return null;
  const spare = proved
    ? rationals.compare(exact.alpha, proved.start.time) > 0
    : place?.at !== place?.piece.start.time || solution.expectedTime < solution.alpha;
  const before = pieces.slice(0, index).map(stageOf);
  return traceTo(pieces[index], before, { model, whole: false, alpha, spare, solution: exact ?? solution });
}

/** The column that the walk brings in at a stage. */
export function enteringAt({ program }: Trace, { policy, next }: Stage): Column | null {
  if (!("policy" in next)) return null;
  const present = policyOf(policy);
  const column = policyOf(next.policy).find(
    (own, state) => own !== present[state] && (next.kind === "switch" || signOf(next.shares[state]) > 0),
  );
  return program.columns[column ?? -1] ?? null;
}
