import { listText } from "../../../model/display.ts";
import { rowEntries } from "../../../model/draft.ts";
import { quote } from "../../../model/number-text.ts";
import { DraftBuilder } from "../builder.ts";
import { isTransposed } from "../finish.ts";
import type { Unchecked } from "../proposal.ts";
import { InputError } from "../reading.ts";
import type { Grid } from "./grid.ts";

/** One matrix for each action. The first gives the states and their order. */
export function asActions(
  tables: readonly { block: Grid; outcome: Unchecked | InputError }[],
  names: readonly string[],
): Unchecked {
  const readings = tables.map(({ outcome }) => {
    if (outcome instanceof InputError) throw outcome;
    return outcome;
  });
  const builder = new DraftBuilder();
  for (const [k, { draft, given = [] }] of readings.entries()) {
    const place = `The matrix at row ${tables[k].block[0].number}`;
    const stranger = k > 0 && draft.states.find(({ name }) => !builder.has(name));
    if (stranger)
      throw new InputError(
        `${place} has a state ${quote(stranger.name)} that the first has not. Give every action the same states.`,
      );
    if (readings[k].matrix === "bare" && k > 0 && draft.states.length !== builder.states.length)
      throw new InputError(`${place} is smaller than the first. Give every action the same states.`);
    const byId = new Map(draft.states.map(({ id, name }) => [id, builder.state(name)]));
    for (const own of draft.states) {
      const state = builder.state(own.name);
      for (const field of ["initial", "reward", "mayStop"] as const) {
        if (!given.includes(field)) continue;
        if (state[field] && state[field] !== (own[field] ?? "1"))
          throw new InputError(
            `${place} gives ${quote(own.name)} another ${field} value than the one above. A state can have only one.`,
          );
        state[field] = own[field] ?? "1";
      }
      for (const { cost, next } of own.actions) {
        const action = Object.assign(builder.action(state, names[k]), { cost });
        for (const [id, text] of rowEntries(next))
          builder.setProbability(action, byId.get(id) ?? state, text);
      }
    }
  }
  if (new Set(readings.map((reading) => isTransposed(reading, {}))).size > 1)
    throw new InputError(
      "Some of the matrices have “from” in their rows and some in their columns. Write them all one way.",
    );
  const notices = readings
    .flatMap((reading) => reading.notices)
    .filter((notice) => !notice.startsWith("Skipped as text"));
  return {
    ...readings[0],
    draft: builder.finish(),
    notices: [
      `Read ${tables.length} matrices as the actions ${listText(names.map(quote))}.`,
      ...new Set(notices),
    ],
    given: [...new Set(readings.flatMap(({ given = [] }) => given))],
    account: {
      rows: new Map(readings.flatMap(({ account }) => [...(account?.rows ?? [])])),
      columns: new Map(readings.flatMap(({ account }) => [...(account?.columns ?? [])])),
    },
    doubtful: readings.some(({ doubtful }) => doubtful),
  };
}
