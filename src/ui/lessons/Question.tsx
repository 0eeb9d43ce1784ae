import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { Subject } from "../../analysis/live/subject.ts";
import { type Mark, markNumber, rightChoices, rightNumberText } from "../../formats/lesson/marking.ts";
import type { Question as Asked } from "../../formats/lesson/read.ts";
import { Icon } from "../shared/Icon.tsx";
import { classes } from "../shared/text.ts";
import { Prose } from "./Prose.tsx";
import { tried } from "./tried.ts";

interface Props {
  readonly question: Asked;
  readonly subject: Subject | null;
  readonly revealed: boolean;
  readonly reveal: () => void;
}

function Response({ question, subject, revealed, children }: Props & { children?: ReactNode }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (revealed) box.current?.scrollIntoView({ block: "nearest" });
  }, [revealed]);
  return (
    <div className="response" ref={box} aria-live="polite">
      {children}
      {revealed && <Prose text={question.reveal ?? ""} subject={subject} />}
    </div>
  );
}

const Unmarkable = ({ fault }: { fault: string }): ReactNode => (
  <p className="lesson-fault">This question cannot be marked. {fault}</p>
);

function Choices(props: Props): ReactNode {
  const { question, subject, revealed, reveal } = props;
  const { choices = [] } = question;
  const [guess, setGuess] = useState<number | null>(null);
  const { value: right, fault } = tried(() => (subject && revealed ? rightChoices(question, subject) : null));
  function choose(index: number): void {
    if (!revealed) setGuess(index);
    reveal();
  }
  const isRight = guess !== null && right?.[guess];
  return (
    <>
      <fieldset className="options" aria-label="Your prediction">
        {choices.map(({ text }, index) => (
          <button
            type="button"
            key={index}
            className={classes(right?.[index] && "right")}
            aria-pressed={index === guess}
            onClick={() => choose(index)}
          >
            {right?.[index] && <Icon name="check" />} <Prose inline text={text} subject={subject} />
          </button>
        ))}
      </fieldset>
      <Response {...props}>
        {fault && <Unmarkable fault={fault} />}
        {right && (
          <p>
            <b className={classes(isRight && "right")}>
              {isRight ? (
                "Right."
              ) : (
                <>
                  {guess === null ? "Answer" : "Not quite. The answer"}:{" "}
                  <Prose inline text={choices[right.indexOf(true)].text} subject={subject} />.
                </>
              )}
            </b>{" "}
            {guess !== null && <Prose inline text={choices[guess].why ?? ""} subject={subject} />}
          </p>
        )}
      </Response>
    </>
  );
}

function TypedNumber(props: Props): ReactNode {
  const { question, subject, revealed, reveal } = props;
  const [typed, setTyped] = useState("");
  const [checked, setChecked] = useState<string | null>(null);
  const marked = (text: string | null): Mark | null =>
    subject && text !== null ? markNumber(question, text, subject) : null;
  const { value, fault } = tried(() => ({
    mark: marked(checked),
    right: subject && rightNumberText(question, subject),
  }));
  const isRight = value?.mark?.verdict === "right";
  useEffect(() => {
    if (isRight && !revealed) reveal();
  });
  function check(event: FormEvent): void {
    event.preventDefault();
    if (!revealed) setChecked(typed);
  }
  const mark = value?.mark;
  return (
    <>
      {(!revealed || typed) && (
        <form className="options" onSubmit={check}>
          <input
            aria-label="Your answer"
            placeholder="Your answer"
            autoComplete="off"
            readOnly={revealed}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          {!revealed && <button type="submit">Check</button>}
        </form>
      )}
      <Response {...props}>
        {fault && <Unmarkable fault={fault} />}
        {revealed && value?.right && (
          <p>
            <b className={classes(isRight && "right")}>
              {isRight ? "Right" : "Answer"}: {value.right}.
            </b>
          </p>
        )}
        {!revealed && mark && !isRight && (
          <p key={checked}>
            {mark.verdict === "wrong" && <b>Not quite. </b>}
            <Prose inline text={mark.why ?? "Try again, or reveal the answer."} subject={subject} />
          </p>
        )}
      </Response>
    </>
  );
}

/** With neither choices nor a number, the class thinks and the teacher reveals. */
export function Question(props: Props): ReactNode {
  const { choices, number } = props.question;
  return choices ? (
    <Choices {...props} />
  ) : number === undefined ? (
    <Response {...props} />
  ) : (
    <TypedNumber {...props} />
  );
}
