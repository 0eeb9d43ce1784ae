import { type ReactNode, useMemo } from "react";
import { dialError, dialsOf } from "../../analysis/exercises/dials.ts";
import type { Wording } from "../../analysis/exercises/homework.ts";
import { onPaper, smallerSetting, TOO_LARGE } from "../../analysis/exercises/on-paper.ts";
import { USUAL_QUESTIONS } from "../../analysis/exercises/questions.ts";
import { USUAL } from "../../analysis/exercises/search.ts";
import { staleStory } from "../../analysis/exercises/story.ts";
import type { Draft } from "../../model/draft.ts";
import type { Model } from "../../model/model.ts";
import { setParameter } from "../../model/parameters.ts";
import { closeDialog } from "../../store/dialog.ts";
import { edit, useDocument } from "../../store/document.ts";
import {
  changeHomework,
  type HomeworkSettings,
  useHomework,
  useHomeworkSettings,
} from "../../store/homework.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { LinkFields } from "./LinkFields.tsx";
import { Outcome } from "./Outcome.tsx";
import { RecipeFields } from "./RecipeFields.tsx";
import { useSearch } from "./use-search.ts";
import { WordingFields } from "./WordingFields.tsx";
import "./homework.css";

function Setting({ draft, model }: { draft: Draft; model: Model | null }): ReactNode {
  const settings = useHomeworkSettings(draft);
  const { address = location.href.split(/[?#]/)[0], unsaved } = useHomework();
  const {
    count = USUAL.count,
    seed = USUAL.seed,
    steps,
    digits,
    dials: changed,
    linksOnSheet = false,
  } = settings;
  const usual = useMemo(() => dialsOf(draft, model), [draft, model]);
  const recipe = useMemo(() => {
    const dials = usual.map((dial) => ({ ...dial, ...changed?.find(({ name }) => name === dial.name) }));
    return { count, seed, steps, digits, dials };
  }, [usual, changed, count, seed, steps, digits]);
  const faulty = recipe.dials.some((dial) => dial.on && dialError(dial));
  const search = useSearch(draft, faulty ? null : recipe);

  const { title = draft.name, story = draft.description, questions = USUAL_QUESTIONS, extra = "" } = settings;
  const wording = useMemo(
    (): Wording => ({ title, story, questions, extra }),
    [title, story, questions, extra],
  );
  const change = (some: HomeworkSettings): void => changeHomework(draft, some);
  return (
    <div className="homework">
      <RecipeFields {...{ recipe, settings, change }} level={search.found?.level} />
      <Outcome {...{ search, faulty, count, wording, address, settings, change }} />
      <div className="homework-wording">
        <WordingFields
          {...{ wording, settings, change }}
          warning={staleStory(draft, recipe.dials, title, story)}
        />
        <LinkFields {...{ address, linksOnSheet, change }} />
        {unsaved && (
          <p className="homework-caution">
            Browser storage is blocked or full, so a reload will lose these settings.
          </p>
        )}
      </div>
    </div>
  );
}

function TooLarge({ draft }: { draft: Draft }): ReactNode {
  const smaller = useMemo(() => smallerSetting(draft), [draft]);
  return (
    <>
      <p>
        Homework is worked by hand, and this model is {TOO_LARGE}.{" "}
        {smaller
          ? `With ${smaller.name} = ${smaller.value} it would fit.`
          : "Make it smaller, or open another."}
      </p>
      {smaller && (
        <p className="dialog-row">
          <button
            type="button"
            className="primary"
            onClick={() => edit((own) => setParameter(own, smaller.name, { value: smaller.value }))}
          >
            Set {smaller.name} to {smaller.value}
          </button>
        </p>
      )}
    </>
  );
}

export default function HomeworkDialog(): ReactNode {
  const draft = useDocument((document) => document.draft);
  const model = useMemo(() => onPaper(draft), [draft]);
  const usable = model !== "invalid" && model !== "large";
  return (
    <Dialog key={String(usable)} title="Homework" wide={usable} onClose={closeDialog}>
      {model === "invalid" && (
        <p>The model has a fault, which the editor shows. Mend it, and then set homework.</p>
      )}
      {model === "large" && <TooLarge draft={draft} />}
      {usable && <Setting draft={draft} model={model === "long" ? null : model} />}
    </Dialog>
  );
}
