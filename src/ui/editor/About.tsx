import type { ReactNode } from "react";
import { storyOf } from "../../model/draft.ts";
import { edit, endGesture, useDocument } from "../../store/document.ts";
import { useAnswerHidden } from "../../store/view.ts";

export function About({ tools }: { tools: ReactNode }): ReactNode {
  const name = useDocument((state) => state.draft.name);
  const description = useDocument((state) => state.draft.description);
  const hidden = useAnswerHidden();
  const write = (field: "name" | "description", text: string): void =>
    edit((draft) => ({ ...draft, [field]: text }), field);
  return (
    <>
      <div className="pane-head">
        <input
          className="model-name"
          aria-label="Model name"
          placeholder="Untitled model"
          value={name}
          onChange={(event) => write("name", event.target.value)}
          onBlur={endGesture}
        />
        {tools}
      </div>
      <textarea
        className="model-story"
        aria-label="Model description"
        placeholder="Add a description"
        spellCheck={false}
        value={hidden ? storyOf(description) : description}
        readOnly={hidden}
        onChange={(event) => write("description", event.target.value)}
        onBlur={endGesture}
      />
    </>
  );
}
