import fc from "fast-check";
import { expect } from "vitest";
import { readBytes } from "../../src/formats/read/read-bytes.ts";
import { InputError } from "../../src/formats/read/reading.ts";
import { runs } from "./models.ts";
import { rowsOf } from "./reading.ts";

// Prints random chains in some form, and requires the same chain back or a refusal.

const ORDINARY = [
  ["sun", "cloud", "rain", "snow", "fog", "hail", "wind"],
  ["Bull market", "Bear market", "Stagnant", "Deep recession", "Boom", "Slow recovery", "Crash"],
  [..."ABCDEFG"],
  [..."0123456"],
  [..."1234567"],
  [..."1234567"].map((k) => `State ${k}`),
  [..."0123456"].map((k) => `s${k}`),
  ["été", "hiver", "晴", "дождь", "Ω", "naïve", "über"],
];
const AWKWARD = [
  ..."state action cost reward Total All Sum from to To p P r c a A s n next start initial name mean note".split(
    " ",
  ),
  ..."0 1 2 10 -1 2020 100 0.5 50% 1/2 1-5 >65 <5 65+ [0,1) (1,2) a,b a;b a|b x=1 #1 $5 a_b a.b it's A&E * ... NA e pi".split(
    " ",
  ),
  ...[
    "To do",
    "From home",
    "very low",
    "low",
    "low low",
    "Table 1",
    "Action 2",
    "2 cars",
    "Stage II",
    "steady state",
    "the end",
    "sun",
    "Sun",
    "sunny",
  ],
];
const TITLES = [
  "Weather chain",
  "Transition matrix",
  "Table 3.1: One-step probabilities",
  "Homework 2, problem 4 (10 marks)",
  "My notes",
  "P",
  "Updated 2024-03-01",
];
const FOOTNOTES = ["Source: lecture notes", "Each row sums to 1.", "See page 12 of the book"];
const ACTIONS = ["wait", "repair", "replace"];

/** Hundredths that sum to 100, often with zeros. */
const rowOf = (size) =>
  fc
    .array(fc.oneof(fc.constantFrom(0, 50, 100), fc.nat(100)), { minLength: size - 1, maxLength: size - 1 })
    .map((cuts) => {
      const ends = [...cuts.toSorted((a, b) => a - b), 100];
      return ends.map((end, k) => (end - (ends[k - 1] ?? 0)) / 100);
    });

const times = (count, item) => fc.array(item, { minLength: count, maxLength: count });
const perhaps = (texts) => fc.oneof(fc.constant(""), fc.constantFrom(...texts));

const chains = (form, isAwkward) =>
  fc
    .tuple(fc.integer({ min: 2, max: 7 }), form.actions ? fc.integer({ min: 2, max: 3 }) : fc.constant(1))
    .chain(([size, count]) =>
      fc.record({
        names: isAwkward
          ? fc.shuffledSubarray(AWKWARD.filter(form.allows ?? Boolean), { minLength: size, maxLength: size })
          : fc
              .constantFrom(...ORDINARY.filter((names) => names.every(form.allows ?? Boolean)))
              .map((names) => names.slice(0, size)),
        actions: fc.constant(ACTIONS.slice(0, count)),
        matrices: times(count, times(size, rowOf(size))),
        title: perhaps(TITLES),
        footnote: perhaps(FOOTNOTES),
        variant: fc.nat(11),
      }),
    );

function expectedRows({ names: given, matrices }, { numbersFrom }) {
  const names = numbersFrom === undefined ? given : given.map((_, k) => k + numbersFrom);
  const row = (chances) =>
    Object.fromEntries(
      chances.flatMap((chance, j) => (chance ? [[names[j], expect.closeTo(chance, 9)]] : [])),
    );
  return Object.fromEntries(names.map((name, i) => [name, matrices.map((matrix) => row(matrix[i]))]));
}

/**
 * A form has `print({ names, actions, matrices, title, footnote, variant })`, which gives the text or a file's bytes. It may have `actions` to get
 * several matrices, `numbersFrom` if it prints no names, and `allows(name)` if it cannot print every name.
 */
export async function checkForm(form) {
  for (const [isAwkward, leastRead] of [
    [false, 0.95],
    [true, 0.7],
  ]) {
    const refused = [];
    const samples = fc.sample(chains(form, isAwkward), runs(60));
    for (const chain of samples) {
      const printed = form.print(chain);
      const text = typeof printed === "string" ? printed : JSON.stringify(chain);
      const outcome = await readBytes(Buffer.from(printed)).catch((error) => error);
      if (outcome instanceof InputError) refused.push(`${text}\n${outcome.message}`);
      else if (outcome instanceof Error) throw outcome;
      else expect(rowsOf(outcome.draft), text).toEqual(expectedRows(chain, form));
    }
    expect(1 - refused.length / samples.length, refused[0]).toBeGreaterThanOrEqual(leastRead);
  }
}
