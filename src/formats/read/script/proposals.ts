import { quote } from "../../../model/number-text.ts";
import { EVIDENCE, type Proposal, propose } from "../proposal.ts";
import { caught, InputError } from "../reading.ts";
import { asActions, type Candidate, candidatesOf, type Way } from "./candidates.ts";
import type { Context, Find } from "./context.ts";
import { dialectOf, fencedCode, isProgram, withoutPrompts } from "./dialect.ts";
import { followScript } from "./follow.ts";
import { isLikeChain, type Standing, standingsOf, unknownMatrix } from "./standing.ts";
import { ScriptError } from "./syntax.ts";
import { isList } from "./values.ts";
import { called, refusal, Writer } from "./writer.ts";

/** No script has a matrix without one of these, and few tables have any. */
const SIGNS = /\[\s{0,200}[-+−.\w[(]|\{\s{0,200}[{"'\d(]|(?:=|<-) ?(?:[\w.]+\(|\{)|\bc\(/;
/** How a matrix begins, and a table does not. */
const OPENING =
  /[[{]\s{0,200}[[{]\s{0,200}[-.\d[{]|= ?[\w.(]{0,40}[[{]\s{0,200}[-.\d"']|matrix\(|^\s{0,200}\[[.\d][^\]\n]{0,999};/;
/** Above a bare table, so that a program is not told off for its rows, but too little to hide a table that it printed. */
const PROGRAM = (EVIDENCE.shape + EVIDENCE.names) / 2;
const MOST_CANDIDATES = 2000;
const MOST_READ = 24;

const failure = (name: string, evidence: number, error: InputError): Proposal => ({
  name,
  evidence,
  outcome: error,
  account: { rows: new Map(error instanceof ScriptError ? [[error.line, "ignored"]] : []) },
});

const titleOf = ({ name, line }: Find): string => (name ? `${name} (line ${line})` : `line ${line}`);

/** A discount changes what α bounds, so it is not taken unasked. */
const discountNotice = ({ bindings }: Context, used: ReadonlyMap<string, string>): string[] =>
  ["gamma", "GAMMA", "γ", "discount", "discount_factor"]
    .filter((name) => bindings.get(name)?.value.kind === "number" && !used.has(name))
    .map((name) => `Left out ${quote(name)}. If it is a discount, set that in the editor, under More.`);

function proposalsFor(
  context: Context,
  candidate: Candidate,
  standing: Standing,
  chains: readonly Find[],
): Proposal[] {
  const { find, ways, isMisshapen } = candidate;
  // Without a name, only something like a chain is surely code, and not a table with brackets in it.
  const isCode =
    find.name ||
    (isMisshapen ? candidate.likeness === "perhaps" && !find.fault : isLikeChain(candidate) || !find.fault);
  const evidence = isCode ? EVIDENCE.syntax : EVIDENCE.stray;
  const place = { spare: standing === "spare", insists: standing === "meant" };
  const read = (way: Way, title: string): Proposal => {
    const writer = new Writer(context, find, chains);
    const proposal = propose(
      ways.length > 1 && way.order ? `${title} as ${way.order}` : title,
      evidence,
      () => {
        const reading = way.read(writer);
        const hasOthers =
          find.name &&
          context.finds.some(
            (other) => other !== find && isList(other.value) && other.value.items.some(isList),
          );
        const told = find.fault
          ? [`Read ${called(find)} as it stands before line ${find.fault.line}.`]
          : hasOthers
            ? [`Read ${called(find)} from line ${find.line}.`]
            : [];
        const constants = writer.constants();
        return {
          ...reading,
          constants,
          notices: [...told, ...reading.notices, ...writer.notices, ...discountNotice(context, constants)],
        };
      },
    );
    return { ...proposal, ...place, account: { rows: writer.lines } };
  };
  if (!find.fault) return ways.map((way) => read(way, titleOf(find)));
  const isWritten = !isMisshapen && isList(find.value) && !find.value.isBlank;
  const before = isWritten
    ? ways.map((way) => ({
        ...read(way, `${find.name || "the matrix"} as written on line ${find.line}`),
        spare: true,
        insists: false,
      }))
    : [];
  return [
    { ...failure(titleOf(find), evidence, refusal(find.fault)), ...place, account: before[0]?.account },
    ...before,
  ];
}

function proposalsIn(context: Context, text: string): Proposal[] {
  const all = candidatesOf(context, text);
  const tooMany = new InputError(
    `The script has more than ${MOST_READ} matrices. Give the one that you want by itself.`,
  );
  if (all.length > MOST_CANDIDATES) throw tooMany;
  const standings = standingsOf(context, all);
  const ranked = (standing: Standing): Candidate[] => all.filter((one) => standings.get(one) === standing);
  const lost = unknownMatrix(context, all);
  const [meant, spare] = [ranked("meant"), ranked("spare")];
  if (meant.length > MOST_READ) throw tooMany;
  // Of several faults, one in the making of a matrix says more than the sums of some other array.
  const possible = ranked("possible").filter(
    (one, _, rivals) => one.find.fault || !rivals.some(({ find }) => find.fault),
  );
  const leading = meant.length || lost ? meant : possible.length ? possible : spare;
  const chains = meant.map(({ find }) => find);
  const shown = new Set([...leading, ...spare].slice(0, MOST_READ));
  const proposals = all
    .filter((one) => shown.has(one))
    .flatMap((one) =>
      proposalsFor(
        context,
        one,
        !leading.includes(one) ? "spare" : leading === meant ? "meant" : "possible",
        chains,
      ),
    );
  const together = asActions(context, chains);
  for (const proposal of together ? proposalsFor(context, together, "spare", []) : [])
    proposals.push({ ...proposal, name: "all of them, as actions" });
  if (lost?.value.kind !== "unknown") return proposals;
  // By itself, P = rand(3) may be the prompt above a printed matrix.
  const isScript = all.length > 0 && !/^>/m.test(text);
  return [
    ...proposals,
    {
      ...failure(
        titleOf(lost),
        isScript ? EVIDENCE.syntax : isProgram(text) ? PROGRAM : EVIDENCE.stray,
        refusal(lost.value),
      ),
      insists: isScript,
    },
  ];
}

/** The matrices that a script in Python, R, MATLAB, Julia or Mathematica writes out. It is parsed, and never run. */
export function scriptProposals(text: string): Proposal[] {
  if (!SIGNS.test(text)) return [];
  const code = fencedCode(text);
  const { context, error } = followScript(withoutPrompts(code), dialectOf(code));
  const proposals = caught(() => proposalsIn(context, code));
  if (proposals instanceof InputError) return [failure("the script", EVIDENCE.syntax, proposals)];
  if (!error && proposals.length === 0 && context.bindings.size > 0 && isProgram(code)) {
    const none =
      "This looks like a script, but no transition matrix is written out in it. Scripts are not run, so paste what it prints for the matrix.";
    return [failure("the script", PROGRAM, new InputError(none))];
  }
  if (!error) return proposals;
  // What could not be read might have changed the matrix.
  const isScript = OPENING.test(code) || proposals.some(({ evidence }) => evidence === EVIDENCE.syntax);
  return [
    failure("the script", isScript ? EVIDENCE.syntax : EVIDENCE.stray, error),
    ...proposals.map((proposal) => ({ ...proposal, spare: true })),
  ];
}
