import { listText } from "../../model/display.ts";
import { rowEntries } from "../../model/draft.ts";
import { cached } from "../../model/model.ts";
import { quote } from "../../model/number-text.ts";
import { floatOf } from "../../model/parameters.ts";
import { excerptOf } from "./excerpt.ts";
import { finish, isTransposed, plainDraft } from "./finish.ts";
import { progress } from "./progress.ts";
import { EVIDENCE, type Proposal, type Unchecked } from "./proposal.ts";
import { type Choices, caught, InputError, type Offer, type Reading, type Survey } from "./reading.ts";

// Every reader proposes what it can. A reading is taken only if it alone is coherent among those with the most evidence.

const NOTHING =
  "No matrix was found here. Give a JSON model, a table, a list of edges, or a script with its matrix written out in numbers.";

/** Readings with the same moves are one reading, told twice. */
const movesOf = cached((reading: Unchecked): string =>
  JSON.stringify(
    plainDraft(reading).states.map(({ actions }) =>
      actions.map(({ next }) => rowEntries(next).map(([id, text]) => [id, floatOf(text).toPrecision(9)])),
    ),
  ),
);

function distinct(proposals: readonly Proposal[]): Proposal[] {
  if (proposals.length < 2) return [...proposals];
  const seen = new Set<string>();
  return proposals.filter(({ outcome }) => {
    const key = outcome instanceof InputError ? outcome.message : movesOf(outcome);
    return !seen.has(key) && seen.add(key);
  });
}

function namesOf(options: readonly Proposal[]): string[] {
  const names = options.map(({ name }) => name);
  return names.map((name, k) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${k + 1})`,
  );
}

/** By name or by number from 1. */
export function chosenFrom(names: readonly string[], wanted: string, what: "matrix" | "sheet"): number {
  const named = names.includes(wanted)
    ? names.indexOf(wanted)
    : names.findIndex(
        (name) => name.startsWith(wanted) && /[ ,]/.test(name[wanted.length]) && !/^\d+$/.test(wanted),
      );
  const index = named < 0 && /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
  if (names[index] !== undefined) return index;
  throw new InputError(
    `There is no ${what} ${quote(wanted)}. Choose from ${listText(names.map(quote), 20)}.`,
    {
      question: what,
    },
  );
}

const isSound = ({ outcome }: Proposal): boolean => !(outcome instanceof InputError);

/** The coherent proposals with the most evidence. If there are none, those whose fault is the one to tell. */
function finalists(proposals: readonly Proposal[], isCoherent: (proposal: Proposal) => boolean): Proposal[] {
  const levels = [...new Set(proposals.map(({ evidence }) => evidence))].sort((a, b) => b - a);
  const at = (level: number): Proposal[] => proposals.filter(({ evidence }) => evidence === level);
  for (const level of levels) {
    const coherent = at(level).filter(isCoherent);
    const insisting = at(level).filter((proposal) => proposal.insists && !coherent.includes(proposal));
    if (coherent.length) return distinct([...coherent, ...insisting]);
    if (insisting.length) return distinct(insisting);
    // A fault in a table whose layout is plain must be told, and not read around.
    if (level >= EVIDENCE.names) break;
  }
  const best = at(levels[0]);
  return best.some(isSound) ? distinct(best.filter(isSound)) : best.slice(0, 1);
}

function question(left: readonly Proposal[], nameOf: (proposal: Proposal) => string): InputError {
  const listed = listText(left.map((proposal) => quote(nameOf(proposal))));
  const faults = left.flatMap(({ outcome }) => (outcome instanceof InputError ? outcome.message : []));
  const lines = [`There is more than one matrix or reading: ${listed}. Choose one.`, ...faults.slice(0, 2)];
  return new InputError(lines.join("\n"), { question: "matrix" });
}

/** Wrong sums may come from a wrong layout, which normalising would hide. */
function withoutAdvice(error: InputError): InputError {
  if (error.offer.mend !== "normalize") return error;
  const lines = error.message.split("\n").filter((line) => !/normalise/i.test(line));
  return new InputError([...lines, "Check that every row and column was read as what it is."].join("\n"), {
    ...error.offer,
    mend: undefined,
    question: "roles",
  });
}

export function decide(proposals: readonly Proposal[], choices: Choices, text: string): Reading {
  const under = (asked: Choices): ((proposal: Proposal) => Reading | InputError) =>
    cached(({ outcome }: Proposal) =>
      outcome instanceof InputError ? outcome : caught(() => finish(outcome, asked)),
    );
  // Any layout is coherent once it is normalised, so the contest is held without that.
  const judged = under({ transpose: choices.transpose });
  const isCoherent = (proposal: Proposal): boolean => !(judged(proposal) instanceof InputError);
  progress("checking", 0);
  const left = finalists(
    proposals.filter(({ spare }) => !spare),
    isCoherent,
  );
  const level = left[0]?.evidence ?? 0;
  const others = proposals.filter(
    (proposal) =>
      !left.includes(proposal) && (proposal.spare || (proposal.evidence >= level && isCoherent(proposal))),
  );
  const offered = new Set(distinct([...left, ...others]));
  const options = proposals.filter((proposal) => offered.has(proposal));
  const names = namesOf(options);
  const nameOf = (proposal: Proposal): string => names[options.indexOf(proposal)];

  const wanted =
    choices.matrix && options.length ? options[chosenFrom(names, choices.matrix, "matrix")] : null;
  const taken = wanted ?? (left.length === 1 ? left[0] : null);
  const shown = taken ?? left.at(0);
  const unchecked = shown?.outcome instanceof InputError ? undefined : shown?.outcome;
  const survey: Survey = {
    excerpt: excerptOf(unchecked?.account ?? shown?.account, text),
    ...(options.length > 1 && { matrices: names, matrix: taken ? nameOf(taken) : undefined }),

    transposed: taken && unchecked && !unchecked.isEdges ? isTransposed(unchecked, choices) : undefined,
  };
  const refusal = ({ message, offer }: { message: string; offer?: Offer }): InputError =>
    new InputError(message, { ...offer, survey });
  if (!taken) throw refusal(left.length ? question(left, nameOf) : { message: NOTHING });

  const result = (choices.normalize || choices.set?.length ? under(choices) : judged)(taken);
  if (result instanceof InputError) throw refusal(unchecked?.doubtful ? withoutAdvice(result) : result);
  return { ...result, survey };
}
