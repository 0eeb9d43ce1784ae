import { type ReactNode, useId } from "react";
import type { Wording } from "../../analysis/exercises/homework.ts";
import { QUESTION_NAMES, QUESTIONS } from "../../analysis/exercises/questions.ts";
import type { HomeworkSettings } from "../../store/homework.ts";

interface Props {
  readonly wording: Wording;
  readonly warning: string | null;
  readonly settings: HomeworkSettings;
  readonly change: (some: HomeworkSettings) => void;
}

export function WordingFields({ wording, warning, settings, change }: Props): ReactNode {
  const { title, story, questions, extra } = wording;
  const id = useId();
  return (
    <>
      <label className="homework-field">
        Title
        <input type="text" value={title} onChange={(event) => change({ title: event.target.value })} />
      </label>
      <div className="homework-field">
        <label htmlFor={`${id}story`}>Story</label>
        <textarea
          id={`${id}story`}
          rows={4}
          value={story}
          onChange={(event) => change({ story: event.target.value })}
        />
      </div>
      <p className="hint">
        {"{alpha}"}, or a parameter’s name in braces, becomes each variant’s own number. All else is plain
        text, not TeX.{" "}
        {(settings.story ?? settings.title) !== undefined && (
          <button
            type="button"
            className="link flush"
            onClick={() => change({ title: undefined, story: undefined })}
          >
            Go back to the model’s title and story
          </button>
        )}
      </p>
      <div aria-live="polite">{warning && <p className="homework-caution">{warning}</p>}</div>
      <fieldset>
        <legend>Ask for</legend>
        {QUESTION_NAMES.map((name) => (
          <label key={name} className="check">
            <input
              type="checkbox"
              checked={questions.includes(name)}
              onChange={() =>
                change({
                  questions: QUESTION_NAMES.filter((own) => questions.includes(own) !== (own === name)),
                })
              }
            />
            {QUESTIONS[name].label}
          </label>
        ))}
      </fieldset>
      <div className="homework-field">
        <label htmlFor={`${id}extra`}>Your own questions, one to a line</label>
        <textarea
          id={`${id}extra`}
          rows={2}
          value={extra}
          onChange={(event) => change({ extra: event.target.value })}
        />
      </div>
    </>
  );
}
