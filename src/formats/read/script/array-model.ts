import { DEFAULT_ACTION } from "../../../model/draft.ts";
import { quote } from "../../../model/number-text.ts";
import { DraftBuilder } from "../builder.ts";
import { progress } from "../progress.ts";
import type { Unchecked } from "../proposal.ts";
import type { Field } from "../reading.ts";
import { correspond } from "../table/correspond.ts";
import { isZeroText } from "../table/numbers.ts";
import type { Layout } from "./layouts.ts";
import { namesFor } from "./name-lists.ts";
import { ScriptError } from "./syntax.ts";
import type { Labels, List } from "./values.ts";
import { withVectors } from "./vectors.ts";
import { called, type Writer } from "./writer.ts";

function checked({ find }: Writer, names: Labels, count: number): Labels {
  const fail = (cause: string): never => {
    throw new ScriptError(find.line, `${called(find)} ${cause}`);
  };
  if (names && names.length !== count) fail(`has ${names.length} names where it needs ${count}.`);
  const seen = new Set<string>();
  for (const name of names ?? [])
    if (seen.has(name) || !seen.add(name)) fail(`has the name ${quote(name)} twice. Rename one.`);
  return names;
}

function actionsOf(writer: Writer, array: List, { order, actions, labels }: Layout): readonly string[] {
  if (!order) return [DEFAULT_ACTION];
  const parts = array.items.map((matrix) => writer.context.findOf(matrix)?.name ?? "");
  const areNamed = order.startsWith("actions") && parts.every(Boolean) && new Set(parts).size === actions;
  const own = checked(writer, labels.actions, actions);
  if (own && !own.every((name) => /^\d+$/.test(name))) return own;
  return (
    namesFor(writer, "actions", actions) ??
    (areNamed ? parts : Array.from({ length: actions }, (_, a) => `action ${own?.[a] ?? a + 1}`))
  );
}

/** A matrix, or one for each action. */
export function readArray(writer: Writer, array: List, layout: Layout): Unchecked {
  const { states: count, at, order } = layout;
  const [ownRows, ownColumns] = [layout.labels.rows, layout.labels.columns].map((names) =>
    checked(writer, names, count),
  );
  const names = ownRows ?? ownColumns ?? namesFor(writer, "states", count);
  const plain = names ?? Array.from({ length: count }, (_, k) => String(k + 1));
  const { rows, columns, notices } =
    ownRows && ownColumns ? correspond(ownRows, ownColumns) : { rows: plain, columns: plain, notices: [] };
  const builder = new DraftBuilder();
  const [sources, targets] = [rows, columns].map((list) => list.map((name) => builder.state(name)));
  if (builder.states.length > count)
    throw new ScriptError(
      writer.find.line,
      `the rows and the columns of ${called(writer.find)} have different names. Give them the same ones.`,
    );
  const actions = actionsOf(writer, array, layout);
  for (const [i, state] of sources.entries()) {
    progress("reading", i / count);
    for (const [a, name] of actions.entries()) {
      const action = builder.action(state, name);
      for (const [j, target] of targets.entries()) {
        const text = writer.text(at(a, i, j));
        if (text !== "0" && !isZeroText(text)) builder.setProbability(action, target, text);
      }
    }
  }
  if (order)
    writer.notices.push(`Read ${writer.find.name ? called(writer.find) : "the matrices"} as ${order}.`);
  const given: Field[] = [];
  const draft = withVectors(writer, builder.finish(), given, layout, [...actions]);
  return {
    draft,
    notices,
    given,
    matrix: names ? "labelled" : "bare",
    byColumns: array.byColumns ? "said" : undefined,
  };
}
