import katex from "katex";
import { describe, expect, test } from "vitest";
import { LESSONS } from "../src/content/lessons.ts";
import { markNumber, rightChoices, rightNumberText } from "../src/formats/lesson/marking.ts";
import { readLesson } from "../src/formats/lesson/read.ts";
import { sceneOf } from "../src/formats/lesson/scene.ts";
import { LIVE_VALUE, readText } from "../src/formats/lesson/text.ts";
import { ANSWERS } from "./support/lesson-answers.ts";
import { filled, stepSubject } from "./support/lessons.ts";

const textsOf = ({ title, text, question: { choices = [], traps = [], hint, reveal } = {} }) =>
  [title, text, hint, reveal, ...[...choices, ...traps].flatMap((own) => [own.text, own.why])].filter(
    Boolean,
  );

const formulasIn = (pieces) =>
  pieces.flatMap((piece) => (piece.kind === "tex" ? piece.source : formulasIn(piece.children ?? [])));

const stepsOf = (id) =>
  readLesson(LESSONS.get(id)).steps.map(({ step, fault }) => step ?? expect.fail(fault));
const said = (id) =>
  stepsOf(id).flatMap((step) =>
    textsOf(step).map((text) => filled(text, stepSubject(LESSONS.get(id), step))),
  );

test("the released ids still open, and every lesson has its answers here", () => {
  expect([...LESSONS.keys()]).toEqual(
    expect.arrayContaining(["stop-or-go", "budget", "coin", "visits", "price", "care"]),
  );
  expect(Object.keys(ANSWERS)).toEqual([...LESSONS.keys()]);
});

describe.each([...LESSONS])("the lesson %s", (id, file) => {
  const steps = stepsOf(id);

  test("takes the right answers and no others, and has a reason for a wrong one", () => {
    expect(steps.map(({ question }) => Boolean(question))).toEqual(ANSWERS[id].map(Boolean));
    for (const [k, step] of steps.entries()) {
      const { question } = step;
      if (!question) continue;
      const [right, wrong] = ANSWERS[id][k];
      const subject = stepSubject(file, step);
      if (question.choices) {
        const marks = rightChoices(question, subject);
        expect(question.choices.filter((_, c) => marks[c]).map(({ text }) => text)).toEqual([right]);
        continue;
      }
      expect(markNumber(question, right, subject), step.title).toEqual({ verdict: "right" });
      expect(markNumber(question, wrong, subject), step.title).toEqual({
        verdict: "wrong",
        why: expect.any(String),
      });
      for (const trap of question.traps ?? []) {
        const typed = rightNumberText(trap, subject).split(" ")[0];
        expect(markNumber(question, typed, subject), step.title).toEqual({ verdict: "wrong", why: trap.why });
      }
    }
  });

  test("has TeX that can be set, and lights states that exist", () => {
    for (const step of steps) {
      for (const source of textsOf(step).flatMap((text) => formulasIn(readText(text))))
        katex.renderToString(source.replace(LIVE_VALUE, "1"), { strict: "error" });
      const names = stepSubject(file, step).model.states.map(({ name }) => name);
      for (const revealed of [false, true])
        expect(names).toEqual(expect.arrayContaining(sceneOf(step, revealed).states ?? []));
    }
  });

  test("writes only sums that are true", () => {
    const sums = said(id).flatMap((text) => [
      ...text.matchAll(
        /(?<![\d.])(?:[−(]*[\d.]+\)? [−+×÷] )+[−(]*[\d.]+\)? = −?\d+(?:\.\d+)?(?!\d* [−+×÷])/g,
      ),
    ]);
    for (const [sum] of sums) {
      const [left, right] = sum.replaceAll("−", "-").replaceAll("×", "*").replaceAll("÷", "/").split(" = ");
      expect(new Function(`return ${left}`)(), sum).toBeCloseTo(Number(right), 2);
    }
    expect(sums.length > 0).toBe(id !== "coin");
  });

  test("does not give a typed answer away in its title, its summary or the question itself", () => {
    const { title, summary } = readLesson(file);
    for (const step of steps.filter(({ question }) => question?.number)) {
      const subject = stepSubject(file, step);
      const answer = rightNumberText(step.question, subject).split(" ").at(-1);
      if (answer.length < 3) continue;
      expect(
        [title, summary, step.title, step.text]
          .map((text) => filled(text, subject))
          .join(" ")
          .split(/[^\d.]+/),
      ).not.toContain(answer);
    }
  });
});

test("the lessons quote the paper's example rightly, clock and all", () => {
  expect(said("coin").join(" ")).toMatch(
    /earns 3\.061: it stops in 1 and 2.*mean time is 2\.956.*It earns 3\.1304.*no clock, and no coin.*It is 3\.1333.*It is 3,/s,
  );
  expect(said("price").join(" ")).toMatch(
    /It gains 0\.0333\. The slope holds only up to the next corner, at \$\\alpha\$ = 3\.5/,
  );
});
