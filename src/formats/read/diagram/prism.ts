import { formatCount } from "../../../model/display.ts";
import { LIMITS, sizeProblem } from "../../../model/limits.ts";
import { type Edge, readEdges } from "../edges.ts";
import { EVIDENCE, type Proposal, propose } from "../proposal.ts";
import { InputError, type Role } from "../reading.ts";
import { linesOf } from "../text/lines.ts";

// PRISM's explicit transitions: a line of counts, then “from to chance” or “from choice to chance”, and perhaps an action.

const COUNTS = /^([1-9]\d*)(?: (\d+))? (\d+)$/;
const MOVE = /^(\d+)(?: (\d+))? (\d+) (\d[\d.]*(?:[eE]-?\d+|\/\d+)?)(?: ([A-Za-z_]\w*))?$/;
const CHAIN_MOVE = /^(\d+)() (\d+) (\d[\d.]*(?:[eE]-?\d+|\/\d+)?)(?: ([A-Za-z_]\w*))?$/;

interface Move extends Edge {
  readonly line: number;
  readonly choice: string;
}

/** Two choices of one state may have one label, or none. */
function withActions(moves: readonly Move[]): Edge[] {
  const choices = new Map<string, Set<string>>();
  const keyOf = ({ from, action }: Move): string => `${from} ${action}`;
  for (const move of moves)
    choices.set(keyOf(move), (choices.get(keyOf(move)) ?? new Set<string>()).add(move.choice));
  return moves.map((move) => ({
    ...move,
    action:
      move.action && choices.get(keyOf(move))?.size === 1
        ? move.action
        : `${move.action ?? "choice"} ${move.choice}`,
  }));
}

export function prismProposals(text: string): Proposal[] {
  let counts: number[] | undefined;
  const moves: Move[] = [];
  const rows = new Map<number, Role>();
  for (const { number, text: written } of linesOf(text)) {
    if (written[0] === "#") continue;
    const line = written
      .slice(0, 300)
      .trim()
      .replace(/[ \t]+/g, " ");
    if (!counts) {
      counts = COUNTS.exec(line)?.slice(1).filter(Boolean).map(Number);
      if (!counts) return [];
      rows.set(number, "setting");
      continue;
    }
    const [, from, choice, to, probability, action] =
      (counts.length === 3 ? MOVE : CHAIN_MOVE).exec(line) ?? [];
    if (!from || choice === undefined || Math.max(Number(from), Number(to)) >= counts[0]) return [];
    rows.set(number, "probabilities");
    if (
      moves.push({
        place: `Line ${number}`,
        line: number,
        from: String(Number(from)),
        to: String(Number(to)),
        choice,
        probability,
        action,
      }) > LIMITS.transitions
    )
      break;
  }
  if (!counts || moves.length === 0) return [];
  const [states, total] = [counts[0], counts[counts.length - 1]];
  const isMdp = counts.length === 3;
  const proposal = propose(
    "PRISM’s transitions",
    moves.length === total ? EVIDENCE.declared : EVIDENCE.names,
    () => {
      const problem = sizeProblem(states, moves.length);
      if (problem) throw new InputError(problem);
      if (moves.length !== total)
        throw new InputError(
          `The first line promises ${formatCount(total)} transitions, as in PRISM’s .tra, but ${formatCount(moves.length)} follow. The file may have been cut off.`,
        );
      const edges = isMdp ? withActions(moves) : moves.map((move) => ({ ...move, action: undefined }));
      return readEdges(
        edges,
        Array.from({ length: states }, (_, k) => String(k)),
      );
    },
  );
  return [{ ...proposal, account: { rows }, insists: true }];
}
