import { type ReactNode, useRef } from "react";
import { showDialog } from "../../store/dialog.ts";
import { openFile } from "../files/open-file.ts";
import { saveModel } from "../files/save-model.ts";

export function Header(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header className="masthead">
      <h1>Stopping Explorer</h1>
      <p className="tagline">When should you stop, if on average you may take only α steps?</p>
      <nav aria-label="Main">
        <button type="button" onClick={() => showDialog("examples")}>
          Examples
        </button>
        <button type="button" onClick={() => showDialog("lessons")}>
          Lessons
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          Open
        </button>
        <button type="button" onClick={saveModel}>
          Save
        </button>
      </nav>
      <input
        ref={picker}
        type="file"
        data-testid="open-file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          target.value = "";
        }}
      />
    </header>
  );
}
