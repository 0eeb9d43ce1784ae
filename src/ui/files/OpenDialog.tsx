import { type ReactNode, useEffect, useState } from "react";
import type { StoredModel } from "../../formats/stored.ts";
import { plural } from "../../model/display.ts";
import { closeDialog } from "../../store/dialog.ts";
import { openRecent, recentModels } from "../../store/keeping.ts";
import { forgetModel } from "../../store/storage.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { IconButton } from "../shared/Icon.tsx";
import { FILE_PICKER_ID, receiveText } from "../shared/incoming.ts";
import { shorten } from "../shared/text.ts";
import "./files.css";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function Recent(): ReactNode {
  const [models, setModels] = useState<StoredModel[]>([]);
  useEffect(() => setModels(recentModels()), []);
  if (models.length === 0)
    return <p className="quiet">Models that you edit or open are kept here, in this browser.</p>;
  return (
    <ul className="recent" aria-label="Recent models">
      {models.map((model) => {
        const name = shorten(model.draft.name, 40) || "Untitled model";
        return (
          <li key={model.slot}>
            <button
              type="button"
              onClick={() => {
                openRecent(model);
                closeDialog();
              }}
            >
              <b>{name}</b>{" "}
              <span className="quiet">
                {model.draft.formulas ? "formulas" : plural(model.draft.states.length, "state")},{" "}
                {model.edited ? "edited" : "opened"} {WHEN.format(model.savedAt)}
              </span>
            </button>
            <IconButton
              icon="close"
              label={`Forget ${name}`}
              onClick={() => {
                forgetModel(model.slot);
                setModels(models.filter((other) => other !== model));
              }}
            />
          </li>
        );
      })}
    </ul>
  );
}

export default function OpenDialog(): ReactNode {
  const [text, setText] = useState("");
  return (
    <Dialog title="Open a model" onClose={closeDialog}>
      <p className="quiet">
        A JSON model, a table or a workbook; a script in Python, R, MATLAB, Julia or Mathematica, or what it
        prints; LaTeX, Mermaid or DOT. You can also drop a file or paste anywhere on the page.
      </p>
      <textarea
        className="code"
        aria-label="Text to open"
        rows={5}
        spellCheck={false}
        placeholder={"from, sun, rain\nsun,  0.9, 0.1\nrain, 1/2, 1/2"}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="dialog-row">
        <button
          type="button"
          className="primary"
          onClick={() => document.getElementById(FILE_PICKER_ID)?.click()}
        >
          Choose a file…
        </button>
        <button type="button" disabled={text.trim() === ""} onClick={() => void receiveText(text)}>
          Read the text
        </button>
      </div>
      <h3>Recent</h3>
      <Recent />
    </Dialog>
  );
}
