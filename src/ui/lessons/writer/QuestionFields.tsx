import type { ReactNode } from "react";
import type { Subject } from "../../../analysis/live/subject.ts";
import { asWritten, type Written } from "../../../formats/lesson/edit.ts";
import { rightChoices } from "../../../formats/lesson/marking.ts";
import { MOST_CHOICES, type Question, type Step } from "../../../formats/lesson/read.ts";
import { Choice } from "../../shared/Choice.tsx";
import { IconButton } from "../../shared/Icon.tsx";
import { tried } from "../tried.ts";
import { LiveField } from "./LiveField.tsx";

const KINDS = [
  ["none", "None"],
  ["open", "Think"],
  ["choices", "Choice"],
  ["number", "Number"],
] as const;

type Kind = (typeof KINDS)[number][0];

const kindOf = (question: Question | undefined): Kind =>
  !question ? "none" : question.choices ? "choices" : question.number === undefined ? "open" : "number";

function ofKind(kind: Kind, { reveal, after }: Written): Written | undefined {
  if (kind === "none") return undefined;
  return {
    choices: kind === "choices" ? [{ text: "" }, { text: "" }] : undefined,
    number: kind === "number" ? "V" : undefined,
    reveal,
    after,
  };
}

interface RowsProps<Row> {
  readonly noun: string;
  readonly rows: readonly Row[];
  readonly blank: Row;
  readonly onChange: (rows: Row[], gesture?: string) => void;
  readonly children: (
    row: Row,
    name: string,
    write: (key: keyof Row & string) => (text: string) => void,
  ) => ReactNode;
}

function Rows<Row>({ noun, rows, blank, onChange, children }: RowsProps<Row>): ReactNode {
  return (
    <>
      {rows.map((row, k) => (
        <div className="question-row" key={k}>
          <div>
            {children(
              row,
              `${noun} ${k + 1}`,
              (key) => (text) => onChange(rows.with(k, { ...row, [key]: text }), `${noun} ${k} ${key}`),
            )}
          </div>
          <IconButton
            icon="close"
            label={`Remove ${noun} ${k + 1}`}
            onClick={() => onChange(rows.toSpliced(k, 1))}
          />
        </div>
      ))}
      <button
        type="button"
        className="link"
        disabled={rows.length >= MOST_CHOICES}
        onClick={() => onChange([...rows, blank])}
      >
        Add a {noun}
      </button>
    </>
  );
}

interface Props {
  readonly step: Step;
  readonly written: Written;
  readonly subject: Subject | null;
  readonly onChange: (change: Written, gesture?: string) => void;
}

export function QuestionFields({ step, written, subject, onChange }: Props): ReactNode {
  const { question } = step;
  const own = asWritten(written.question);
  const change = (fields: Written, gesture?: string): void =>
    onChange({ question: { ...own, ...fields } }, gesture);
  const write =
    (key: string) =>
    (text: string): void =>
      change({ [key]: text }, key);
  return (
    <>
      <div className="writer-row">
        Question
        <Choice
          label="Question"
          value={kindOf(question)}
          options={KINDS}
          onChange={(kind) => onChange({ question: ofKind(kind, own) })}
        />
      </div>
      {question?.choices && (
        <>
          <Rows
            noun="choice"
            rows={question.choices}
            blank={{ text: "" }}
            onChange={(choices, gesture) => change({ choices }, gesture)}
          >
            {({ text, right, why }, name, writeRow) => (
              <>
                <LiveField
                  kind="text"
                  label={`Text of ${name}`}
                  value={text}
                  subject={subject}
                  onChange={writeRow("text")}
                />
                <LiveField
                  kind="test"
                  label={`When ${name} is right`}
                  placeholder="true, V > 3, tosses[state]…"
                  value={right}
                  subject={subject}
                  onChange={writeRow("right")}
                />
                {why !== undefined && (
                  <LiveField
                    kind="text"
                    label={`Reply to ${name}`}
                    value={why}
                    subject={subject}
                    onChange={writeRow("why")}
                  />
                )}
              </>
            )}
          </Rows>
          {subject && tried(() => rightChoices(question, subject)).fault && (
            <p className="lesson-fault">No choice is right yet.</p>
          )}
        </>
      )}
      {question?.number !== undefined && (
        <>
          <LiveField
            kind="formula"
            label="The right number"
            value={question.number}
            subject={subject}
            onChange={write("number")}
          />
          <LiveField
            kind="text"
            label="Hint after a wrong answer"
            value={question.hint}
            subject={subject}
            onChange={(hint) => change({ hint: hint || undefined }, "hint")}
          />
          <Rows
            noun="common mistake"
            rows={question.traps ?? []}
            blank={{ number: "0", why: "" }}
            onChange={(traps, gesture) => change({ traps }, gesture)}
          >
            {({ number, why }, name, writeRow) => (
              <>
                <LiveField
                  kind="formula"
                  label={`Number of ${name}`}
                  value={number}
                  subject={subject}
                  onChange={writeRow("number")}
                />
                <LiveField
                  kind="text"
                  label={`Reply to ${name}`}
                  value={why}
                  subject={subject}
                  onChange={writeRow("why")}
                />
              </>
            )}
          </Rows>
        </>
      )}
      {question && (
        <LiveField
          kind="text"
          label="Said with the answer"
          value={question.reveal}
          subject={subject}
          onChange={write("reveal")}
        />
      )}
    </>
  );
}
