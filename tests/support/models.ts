import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { exampleById } from "../../src/formats/examples.ts";
import { readText } from "../../src/formats/read/read.ts";
import { validateSource } from "../../src/formulas/build.ts";
import { buildDraft } from "../../src/model/build-draft.ts";
import { parseNumber } from "../../src/model/number-text.ts";

export const fixture = (path) => new URL(`../fixtures/${path}`, import.meta.url);
export const exact = (text) => parseNumber(String(text)).value;
export const draftOf = (states, alpha = "3") => buildDraft({ name: "", description: "", alpha }, states);

export function modelOf(source) {
  const { model, problems } = validateSource(Array.isArray(source) ? draftOf(source) : source);
  if (!model) throw new Error(problems[0].message);
  return model;
}

export const caseDraft = (name) => readText(readFileSync(fixture(`cases/${name}.json`), "utf8")).draft;

export const cases = readdirSync(fixture("cases"))
  .filter((file) => file.endsWith(".expected.json"))
  .map((file) => ({
    name: file.replace(".expected.json", ""),
    expected: JSON.parse(readFileSync(fixture(`cases/${file}`), "utf8")),
  }));

const shares = (targets) =>
  [...new Set(targets)].map((target) => [
    `s${target}`,
    `${targets.filter((t) => t === target).length}/${targets.length}`,
  ]);

/** Few distinct numbers and few successors, so that ties, closed loops and unvisited states are common. */
export const tiedStates = (most = 6) =>
  fc.integer({ min: 1, max: most }).chain((size) => {
    const state = fc.integer({ min: 0, max: size - 1 });
    const targets = fc.oneof(
      fc.tuple(state),
      fc.tuple(state),
      fc.array(state, { minLength: 2, maxLength: 3 }),
    );
    const action = fc.record({ cost: fc.constantFrom(-1, -1, 0, 0, 1, 2), targets });
    const body = fc.record({
      reward: fc.constantFrom(0, 0, 0, 1, 2, 4),
      actions: fc.array(action, { maxLength: 3 }),
    });
    return fc.tuple(fc.array(body, { minLength: size, maxLength: size }), targets).map(([bodies, starts]) =>
      bodies.map(({ reward, actions }, i) => ({
        name: `s${i}`,
        reward,
        initial: new Map(shares(starts)).get(`s${i}`) ?? 0,
        actions: actions.map(({ cost, targets }, a) => ({ name: `a${a}`, cost, next: shares(targets) })),
      })),
    );
  });

/** As `tiedStates`, with bans on stopping, a discount or both. The model may be one in which no rule ends. */
export const bannedDrafts = (most = 6) =>
  fc
    .tuple(
      tiedStates(most),
      fc.array(fc.boolean(), { minLength: most, maxLength: most }),
      fc.constantFrom(undefined, undefined, undefined, "1/2", "0.9"),
    )
    .map(([states, allowed, discount]) => ({
      ...draftOf(states.map((state, i) => ({ ...state, mayStop: allowed[i] }))),
      discount,
    }));

/** Those of `bannedDrafts` in which some rule ends. */
export const bannedModels = (most) =>
  bannedDrafts(most)
    .map((draft) => validateSource(draft).model)
    .filter(Boolean);

export const alphas = fc.integer({ min: 6, max: 48 }).map((sixths) => exact(`${sixths}/6`));

/** RUNS=20 multiplies the number of cases, and SEED changes them. */
export const runs = (count) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: count * Number(process.env.RUNS ?? 1),
});

export const paper = () => exampleById("paper");
