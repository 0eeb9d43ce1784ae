import type { ReactNode } from "react";
import { edit, endGesture, useDocument } from "../../store/document.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { WayIn } from "../shared/WayIn.tsx";

export function About({ tools }: { tools: ReactNode }): ReactNode {
  const name = useDocument((state) => state.draft.name);
  const description = useDocument((state) => state.draft.description);
  const notice = useDocument((state) => state.draft.notice);
  const hidden = useAnswerHidden();
  const write = (field: "name" | "description" | "notice", text: string): void =>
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
      <div className="story">
        <textarea
          className="model-story"
          aria-label="Model description"
          placeholder="Add a description"
          spellCheck={false}
          value={description}
          onChange={(event) => write("description", event.target.value)}
          onBlur={endGesture}
        />
        {notice !== undefined && !hidden && (
          <textarea
            className="model-story notice"
            aria-label="What to notice"
            placeholder="What to notice. It is hidden with the answer."
            spellCheck={false}
            value={notice}
            onChange={(event) => write("notice", event.target.value)}
            onBlur={endGesture}
          />
        )}
      </div>
      <WayIn />
    </>
  );
}
