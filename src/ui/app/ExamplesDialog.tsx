import type { ReactNode, SubmitEvent } from "react";
import { EXAMPLES, TEMPLATES } from "../../content/catalogue.ts";
import { seededExample } from "../../formats/examples.ts";
import { readModelFile } from "../../formats/read/model-file.ts";
import type { Draft } from "../../model/draft.ts";
import { LIMITS } from "../../model/limits.ts";
import { closeDialog } from "../../store/dialog.ts";
import { openOwn } from "../../store/lesson.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { Thumbnail } from "./Thumbnail.tsx";
import "./gallery.css";

const GALLERY = [...EXAMPLES].map(([id, file]) => [id, readModelFile(file).draft] as const);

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
      <h3 className="gallery-head">Start your own</h3>
      <div className="templates">
        {[...TEMPLATES].map(([id, { name, summary, file }]) => (
          <button type="button" className="card" key={id} onClick={() => open(readModelFile(file).draft)}>
            <strong>{name}</strong>
            <span>{summary}</span>
          </button>
        ))}
      </div>
      <h3 className="gallery-head">Or open a known problem</h3>
      <div className="cards gallery">
        {GALLERY.map(([id, draft]) => (
          <button type="button" className="card" key={id} onClick={() => open(draft)}>
            <Thumbnail draft={draft} />
            <strong>{draft.name}</strong>
            <span>{draft.description}</span>
          </button>
        ))}
      </div>
      <form className="dialog-row" onSubmit={openRandom}>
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
