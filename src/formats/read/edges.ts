import { listText } from "../../model/display.ts";
import { DEFAULT_ACTION } from "../../model/draft.ts";
import { cellText, numberIn, parseProbability, quote } from "../../model/number-text.ts";
import { add, divide, multiply, type Rational, subtract, ZERO } from "../../model/rational.ts";
import { type ActionEntry, DraftBuilder } from "./builder.ts";
import { progress } from "./progress.ts";
import type { Unchecked } from "./proposal.ts";
import { InputError } from "./reading.ts";
import { folded, misspellingIn } from "./table/names.ts";

/** One move, as any list of edges gives it. Its numbers are in the editor's spelling. */
export interface Edge {
  /** "Row 3", for a message. */
  readonly place: string;
  readonly from: string;
  readonly action?: string;
  /** Blank if the edge only says that its state exists. */
  readonly to: string;
  readonly probability: string;
  readonly cost?: string;
  readonly reward?: string;
}

/** In B, Aa or AaBb the case of a letter is likely what tells two states apart. */
const isCaseMeant = (name: string): boolean => /^\p{L}{1,2}$|^(?:(\p{L})\1)+$/iu.test(name);

/** A target that has no edges of its own may be another state in other letters. */
function targetNames(edges: readonly Edge[], builder: DraftBuilder, notices: string[]): Map<string, string> {
  const sources = builder.states.map(({ name }) => name);
  const byFold = new Map<string, string | null>();
  for (const name of sources) byFold.set(folded(name), byFold.has(folded(name)) ? null : name);
  const misspelt = misspellingIn(sources);
  const names = new Map<string, string>();
  for (const { to, place } of edges) {
    if (to === "" || builder.has(to) || names.has(to)) continue;
    const twin = byFold.get(folded(to));
    const meant = twin && !isCaseMeant(to) && !isCaseMeant(twin) && twin;
    const near = !meant && misspelt(to);
    if (near)
      throw new InputError(
        `${place}: no edge leaves ${quote(to)}, which looks like a slip for ${quote(near)}. Mend it, or if it is a state, add a row with only its name.`,
      );
    if (meant) names.set(to, meant);
    else builder.state(to);
  }
  if (names.size)
    notices.push(
      `Took names that differ only in letter case or spacing as one: ${listText(
        [...names].map(([to, meant]) => `${quote(to)} as ${quote(meant)}`),
        4,
      )}.`,
    );
  return names;
}

/** States with edges of their own come first, unless `states` gives them all in order. */
export function readEdges(edges: readonly Edge[], states: readonly string[] = []): Unchecked {
  const builder = new DraftBuilder();
  const notices: string[] = [];
  for (const name of states) builder.state(name);
  for (const { from } of edges) builder.state(from);
  const respelt = targetNames(edges, builder, notices);
  const totals = new Map<ActionEntry, { mass: Rational; cost: Rational }>();
  let repeats = 0;
  for (const [k, edge] of edges.entries()) {
    progress("reading", k / edges.length);
    if (edge.to === "") continue;
    const probability = numberIn(edge.probability);
    // A negative edge could hide in a sum of repeated ones.
    if (probability.n * 10n ** 9n < -probability.d)
      throw new InputError(`${edge.place}: ${parseProbability(edge.probability).error}`);
    const target = builder.state(respelt.get(edge.to) ?? edge.to);
    const action = builder.action(builder.state(edge.from), edge.action || DEFAULT_ACTION);
    if (probability.n === 0n) continue;
    const earlier = numberIn(action.next[target.id]);
    if (earlier.n !== 0n) repeats++;
    builder.setProbability(
      action,
      target,
      earlier.n === 0n ? edge.probability : cellText(add(earlier, probability)),
    );
    if (edge.cost === undefined && edge.reward === undefined) continue;
    const { mass, cost } = totals.get(action) ?? { mass: ZERO, cost: ZERO };
    const own = multiply(probability, subtract(numberIn(edge.cost), numberIn(edge.reward)));
    totals.set(action, { mass: add(mass, probability), cost: add(cost, own) });
  }
  for (const [action, { mass, cost }] of totals)
    action.cost = mass.n === 0n ? "0" : cellText(divide(cost, mass));
  const ends = builder.states.filter(({ actions }) => actions.size === 0).map(({ name }) => quote(name));
  if (edges.some(({ reward }) => reward !== undefined))
    notices.push(
      "An edge’s reward is earned on the move, so it counts as a negative cost, and not as the reward r for stopping.",
    );
  if (totals.size)
    notices.push(
      "Each action’s cost c is the mean over its edges, weighted by probability, with blanks as 0.",
    );
  if (ends.length) notices.push(`No edge leaves ${listText(ends)}, so the chain must stop there.`);
  if (repeats) notices.push(`Repeated edges were added up (${repeats} of them).`);
  return { draft: builder.finish(), notices, isEdges: true };
}
