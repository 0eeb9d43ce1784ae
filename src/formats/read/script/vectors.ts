import { listText } from "../../../model/display.ts";
import { actionNames, type Draft } from "../../../model/draft.ts";
import { quote } from "../../../model/number-text.ts";
import { FIELD_NAMES, fieldNamed, withField } from "../fields.ts";
import type { Field } from "../reading.ts";
import { isNear } from "../table/numbers.ts";
import { scalar } from "./arithmetic.ts";
import type { Find } from "./context.ts";
import type { Layout } from "./layouts.ts";
import { otherOrder } from "./name-lists.ts";
import { keysOf } from "./r-builtins.ts";
import { cellAt, cellsOf, extentOf, isList, NOUGHT, shapeOf, type Value, vectorOf } from "./values.ts";
import type { Writer } from "./writer.ts";

/** A value for each state, or for each of its actions. */
interface Table {
  readonly at: (state: number, action: number) => Value;
  readonly byAction?: boolean;
}

interface Frame {
  readonly writer: Writer;
  readonly states: readonly string[];
  readonly actions: readonly string[];
  readonly layout?: Layout;
}

function byState({ writer: { context }, states, layout }: Frame, value: Value): Table | undefined {
  const vector = vectorOf(value);
  const keys = keysOf(context, vector);
  if (vector && keys?.length && keys.every((key) => states.includes(key)))
    return { at: (state) => vector.items[keys.indexOf(states[state])] ?? NOUGHT };
  if (
    vector?.items.length !== states.length ||
    (keys && context.dialect !== "r") ||
    keys?.some((key) => states.includes(key))
  )
    return undefined;
  if (layout) return { at: (state) => vector.items[state] };
  // A dict's states are in no agreed order, unless they are numbered or listed.
  const areNumbered = states.every((name) => /^\d+$/.test(name) && Number(name) < states.length);
  const order = otherOrder(context, states) ?? states;
  return { at: (state) => vector.items[areNumbered ? Number(states[state]) : order.indexOf(states[state])] };
}

/** States × actions, actions × states, a dict of either, or a value for each move. */
function byAction(
  { writer: { context, find }, states, actions, layout }: Frame,
  value: Value,
  line: number,
): Table | undefined {
  if (!isList(value) || actions.length < 2) return undefined;
  const under = (owner: Value, key: string): Value =>
    isList(owner) ? (owner.items[keysOf(context, owner)?.indexOf(key) ?? -1] ?? NOUGHT) : owner;
  const areAmong = (owner: Value, names: readonly string[]): boolean =>
    keysOf(context, owner)?.every((key) => names.includes(key)) ?? false;
  const isKeyed = (outer: readonly string[], inner: readonly string[]): boolean =>
    areAmong(value, outer) && value.items.every((item) => areAmong(item, inner));
  const table = (at: Table["at"]): Table => ({ at, byAction: true });
  if (isKeyed(states, actions) !== isKeyed(actions, states))
    return table(
      isKeyed(states, actions)
        ? (i, a) => under(under(value, states[i]), actions[a])
        : (i, a) => under(under(value, actions[a]), states[i]),
    );
  const isAlong = (length: number): boolean =>
    value.items.every((item) => !isList(item) || (!item.keys && shapeOf(item)?.join() === `${length}`));
  if (areAmong(value, actions) && (layout || !value.items.some(isList)) && isAlong(states.length))
    return table((i, a) => cellAt(under(value, actions[a]), [i]));
  const byPair = new Map(
    value.keys?.every(isList) ? keysOf(context, value)?.map((key, k) => [key, value.items[k]]) : [],
  );
  const pairs = states.flatMap((state) => actions.filter((action) => byPair.has(`${state},${action}`)));
  if (byPair.size > 0 && pairs.length === byPair.size)
    return table((i, a) => byPair.get(`${states[i]},${actions[a]}`) ?? NOUGHT);
  const shape = value.keys || !layout ? undefined : shapeOf(value)?.join();
  const [n, m] = [states.length, actions.length];
  // Where both fit, the toolboxes and the textbooks agree on states × actions.
  if (shape === `${n},${m}`) return table((i, a) => cellAt(value, [i, a]));
  if (shape === `${m},${n}`) return table((i, a) => cellAt(value, [a, i]));
  if (!layout || shape !== extentOf(find.value).join()) return undefined;
  const index = (a: number, i: number, j: number): number[] =>
    layout.order.startsWith("actions") ? [a, i, j] : layout.order.endsWith("actions") ? [i, j, a] : [i, a, j];
  return table((i, a) =>
    states.reduce<Value>(
      (sum, _, j) =>
        scalar(
          context,
          "+",
          sum,
          scalar(context, "*", layout.at(a, i, j), cellAt(value, index(a, i, j)), line),
          line,
        ),
      NOUGHT,
    ),
  );
}

const placeOf = ({ name, line }: Find): string => `${quote(name)} on line ${line}`;
const MOST_RIVALS = 20;

function tableFor(frame: Frame, field: Field): (Table & { find: Find }) | undefined {
  const { writer, states, actions } = frame;
  const { context } = writer;
  const isUntouched = ({ value, spans }: Find): boolean =>
    isList(value) &&
    Boolean(value.isBlank) &&
    spans.length === 1 &&
    cellsOf(value).every((cell) => cell === NOUGHT);
  const named = context.finds.filter(
    (find) =>
      find !== writer.find &&
      !writer.find.sources.includes(find) &&
      isList(find.value) &&
      fieldNamed(find.name.replace(/^(?:self|model|v)[._]/, "")) === field,
  );
  const tables = new Map<Find, Table>();
  const leftOut: string[] = [];
  for (const find of named.slice(0, MOST_RIVALS)) {
    if (isUntouched(find) && !find.fault) continue;
    const table =
      byState(frame, find.value) ??
      (field === "initial" ? undefined : byAction(frame, find.value, find.line));
    const cells = table
      ? states.flatMap((_, i) => (table.byAction ? actions : [""]).map((_name, a) => table.at(i, a)))
      : [];
    const fault = find.fault ?? cells.find((cell) => cell.kind === "unknown");
    const sum = cells.reduce((total, cell) => total + context.constants.roughly(cell), 0);
    if (table && fault)
      leftOut.push(`Left out ${placeOf(find)}, because of line ${fault.line}: ${fault.cause}.`);
    else if (!table || Number.isNaN(sum))
      leftOut.push(`Left out ${placeOf(find)}, which does not have one number for each state.`);
    else if (field === "initial" && !isNear(sum, 1) && !isNear(sum, 100))
      leftOut.push(`Left out ${placeOf(find)}, which does not sum to 1.`);
    else tables.set(find, table);
  }
  const find = writer.partner([...tables.keys()], ({ value }) =>
    cellsOf(value)
      .map((cell) => context.constants.roughly(cell))
      .join(),
  );
  if (find === null)
    writer.notices.push(
      `Took nothing for ${FIELD_NAMES[field]}, since more than one vector fits: ${listText([...tables.keys()].map(placeOf), 4)}.`,
    );
  writer.notices.push(...leftOut.slice(0, 2));
  const table = find && tables.get(find);
  return find && table ? { ...table, find } : undefined;
}

/** Adds r, c and β from the vectors that are plainly called so. `given` holds what the model has already, and grows. */
export function withVectors(
  writer: Writer,
  moves: Draft,
  given: Field[],
  layout?: Layout,
  actions = actionNames(moves.states),
): Draft {
  const { context } = writer;
  const frame = { writer, states: moves.states.map(({ name }) => name), actions, layout };
  let draft = moves;
  for (const field of ["initial", "cost", "reward"] as const) {
    const table = tableFor(frame, field);
    if (!table) continue;
    const isEarned = field === "reward" && table.byAction;
    const target = isEarned ? "cost" : field;
    if (given.includes(target)) {
      writer.notices.push(`Left out ${placeOf(table.find)}, since ${FIELD_NAMES[target]} are given already.`);
      continue;
    }
    draft = withField(draft, target, (state, action) => {
      const cell = table.at(state, actions.indexOf(action));
      return writer.text(isEarned ? scalar(context, "-", NOUGHT, cell, table.find.line) : cell);
    });
    given.push(target);
    writer.mark(table.find, target);
    const isSquare =
      table.byAction && layout && layout.states === layout.actions && extentOf(table.find.value).length === 2;
    const source = `${placeOf(table.find)}${isSquare ? ", with a row for each state," : ""}`;
    writer.notices.push(
      isEarned
        ? `The rewards in ${source} are earned on a move, so they count as negative costs, and not as the reward r for stopping.`
        : `Took ${source} as ${FIELD_NAMES[field]}.`,
    );
  }
  return draft;
}
