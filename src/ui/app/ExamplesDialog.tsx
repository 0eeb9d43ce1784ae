import type { ReactNode, SubmitEvent } from "react";
import { type Draft, storyOf } from "../../model/draft.ts";
import { STORIES, seededExample } from "../../model/examples/catalogue.ts";
import { blank } from "../../model/examples/edge-cases.ts";
import { LIMITS } from "../../model/limits.ts";
import { closeDialog } from "../../store/dialog.ts";
import { openOwn } from "../../store/lesson.ts";
import { Dialog } from "../shared/Dialog.tsx";

function open(draft: Draft): void {
  openOwn(draft);
  closeDialog();
}

function openRandom(event: SubmitEvent<HTMLFormElement>): void {
  event.preventDefault();
  const form = new FormData(event.currentTarget);
  open(seededExample(Number(form.get("seed")), Number(form.get("states"))));
}

export default function ExamplesDialog(): ReactNode {
  return (
    <Dialog title="Examples" wide onClose={closeDialog}>
      <div className="cards">
        {[...STORIES].map(([id, build]) => {
          const draft = build();
          return (
            <button type="button" className="card" key={id} onClick={() => open(draft)}>
              <strong>{draft.name}</strong>
              <span>{storyOf(draft.description)}</span>
            </button>
          );
        })}
      </div>
      <form className="dialog-row" onSubmit={openRandom}>
        <button type="button" onClick={() => open(blank())}>
          Blank model
        </button>
        <label className="tools">
          States&nbsp;
          <input
            className="short"
            name="states"
            type="number"
            required
            min={1}
            max={LIMITS.states}
            defaultValue={5}
          />
        </label>
        <label>
          Seed{" "}
          <input
            className="short"
            name="seed"
            type="number"
            required
            min={0}
            max={999_999_999}
            defaultValue={1}
          />
        </label>
        <button type="submit">Random model</button>
      </form>
    </Dialog>
  );
}
