import { type ReactNode, useEffect, useState } from "react";
import type { Exercise, Homework } from "../../analysis/exercises/homework.ts";
import { practiceLink } from "../../formats/write/homework/links.ts";
import { Choice } from "../shared/Choice.tsx";
import { IconButton } from "../shared/Icon.tsx";

/** It opens in this copy of the page, which is sure to be there. */
function TryLink({ exercise }: { exercise: Exercise }): ReactNode {
  const [made, setMade] = useState<{ exercise: Exercise; link: string } | null>(null);
  useEffect(
    () =>
      void practiceLink(exercise, location.href.split(/[?#]/)[0]).then((link) => setMade({ exercise, link })),
    [exercise],
  );
  return (
    <a href={made?.exercise === exercise ? made.link : undefined} target="_blank" rel="noreferrer">
      Try it in a new tab
    </a>
  );
}

function Page({ exercise, answers }: { exercise: Exercise; answers: boolean }): ReactNode {
  const { title, number, story, rules, givens, table, questions } = exercise;
  return (
    <section className="homework-page" aria-label={`Variant ${number}`} tabIndex={0}>
      <h3>{title}</h3>
      {[...story, rules, ...givens].map((text, k) => (
        <p key={k}>{text === givens[0] ? <strong>{text}</strong> : text}</p>
      ))}
      <table>
        <thead>
          <tr>
            {table.head.map((name, k) => (
              <th key={k}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, r) => (
            <tr key={r}>
              {row.map((cell, k) => (
                <td key={k}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <ol>
        {questions.map(({ text, answer }, k) => (
          <li key={k}>
            {text} {answers && <strong>{answer()}</strong>}
          </li>
        ))}
      </ol>
    </section>
  );
}

const SIDES = [
  [false, "Sheet"],
  [true, "With answers"],
] as const;

export function Preview({ homework }: { homework: Homework | null }): ReactNode {
  const [wanted, setWanted] = useState(0);
  const [answers, setAnswers] = useState(false);
  if (!homework) return null;
  const { length } = homework.exercises;
  const index = Math.min(wanted, length - 1);
  const exercise = homework.exercises[index];
  return (
    <>
      <div className="homework-pager">
        <IconButton
          icon="previous"
          label="Previous variant"
          onClick={() => setWanted((index + length - 1) % length)}
        />
        <span aria-live="polite">
          Variant {index + 1} of {length}
        </span>
        <IconButton icon="next" label="Next variant" onClick={() => setWanted((index + 1) % length)} />
        <Choice label="Show" value={answers} options={SIDES} onChange={setAnswers} />
        <TryLink exercise={exercise} />
      </div>
      <Page exercise={exercise} answers={answers} />
    </>
  );
}
