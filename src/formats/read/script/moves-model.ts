import { DEFAULT_ACTION } from "../../../model/draft.ts";
import { cellText, quote } from "../../../model/number-text.ts";
import { DraftBuilder } from "../builder.ts";
import { readEdges } from "../edges.ts";
import type { Unchecked } from "../proposal.ts";
import type { Field } from "../reading.ts";
import { isNear } from "../table/numbers.ts";
import type { Context } from "./context.ts";
import type { Likeness } from "./layouts.ts";
import type { Move, MoveList } from "./moves.ts";
import type { Value } from "./values.ts";
import { withVectors } from "./vectors.ts";
import type { Writer } from "./writer.ts";

const rowOf = ({ from, action }: Move): string => JSON.stringify([from, action]);

export function likenessOfMoves({ constants }: Context, { moves }: MoveList): Likeness {
  const sums = new Map<string, number>();
  for (const move of moves)
    sums.set(rowOf(move), (sums.get(rowOf(move)) ?? 0) + constants.roughly(move.chance));
  const all = [...sums.values()];
  if (all.some(Number.isNaN))
    return all.every(Number.isNaN) && moves.every(({ chance }) => chance.kind === "unknown")
      ? "none"
      : "perhaps";
  return 2 * all.filter((sum) => isNear(sum, 1) || isNear(sum, 100)).length >= all.length ? "rows" : "none";
}

/**
 * An episode's end must stop. A state that only waits there loses its actions. A move that ends the episode anywhere else
 * leads to an added state, since its target has a life of its own.
 */
function withEnds(writer: Writer, { states, moves }: MoveList): Move[] {
  const { constants } = writer.context;
  const isSet = (value: Value | undefined): boolean =>
    value !== undefined && Boolean(writer.text(value)) && constants.roughly(value) !== 0;
  const live = new Set(moves.filter(({ from, to }) => from !== to).map(({ from }) => from));
  const enteredAlive = new Set(
    moves.filter(({ from, to, ends }) => from !== to && !isSet(ends)).map(({ to }) => to),
  );
  const enteredDead = new Set(
    moves.filter(({ from, to, ends }) => from !== to && isSet(ends)).map(({ to }) => to),
  );
  for (const { from, reward, ends } of moves)
    if ((enteredAlive.has(from) || !enteredDead.has(from)) && (!isSet(ends) || isSet(reward))) live.add(from);
  let end = "end";
  while (states.includes(end)) end += "′";
  const kept = moves
    .filter(({ from }) => live.has(from))
    .map((move) => (isSet(move.ends) && live.has(move.to) ? { ...move, to: end } : move));
  if (kept.some(({ to }) => to === end))
    writer.notices.push(
      `Added the state ${quote(end)}, for moves that end the episode in a state that can also go on.`,
    );

  return kept;
}

/** Keeps the formulas, so that the constants can be sliders. */
function withFormulas(writer: Writer, states: readonly string[], moves: readonly Move[]): Unchecked {
  const builder = new DraftBuilder();
  for (const name of states) builder.state(name);
  for (const { from, action, to, chance } of moves)
    builder.setProbability(
      builder.action(builder.state(from), action || DEFAULT_ACTION),
      builder.state(to),
      writer.text(chance),
    );
  return { draft: builder.finish(), notices: [], isEdges: true };
}

export function readMoves(writer: Writer, list: MoveList): Unchecked {
  const { context, find } = writer;
  const isGymnasium = list.moves.some(({ ends }) => ends);
  const hasRewards = list.moves.some(({ reward }) => reward);
  const moves = isGymnasium ? withEnds(writer, list) : list.moves;
  const inNumbers = (value: Value): string => {
    const text = writer.text(value);
    const exact = value.kind === "number" && value.text.includes("k") && context.constants.exact(value);
    return exact ? cellText(exact) : text;
  };
  const edges = moves.map(({ from, action, to, chance, reward }) => ({
    place: `Line ${find.line}`,
    from,
    action,
    to,
    probability: inNumbers(chance),
    reward: reward && inNumbers(reward),
  }));
  const plain = readEdges(edges, list.states);
  const states = plain.draft.states.map(({ name }) => name);
  const known = new Set(states);
  const isSimple =
    !hasRewards &&
    moves.every(({ to }) => known.has(to)) &&
    new Set(moves.map((move) => rowOf(move) + move.to)).size === moves.length;
  const sizeable = moves.filter(
    ({ chance }) =>
      chance.kind !== "number" || chance.text.includes("k") || context.constants.roughly(chance) !== 0,
  );
  const { draft } =
    isSimple && sizeable.some(({ chance }) => chance.kind === "number" && chance.text.includes("k"))
      ? withFormulas(writer, states, sizeable)
      : plain;
  const given: Field[] = hasRewards ? ["cost"] : [];
  return { ...plain, draft: withVectors(writer, draft, given), given, matrix: "labelled" };
}
