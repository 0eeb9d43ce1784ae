import { lazy, type ReactNode, Suspense } from "react";
import { useDocument } from "../../store/document.ts";
import { useLesson } from "../../store/lesson.ts";
import { usePanes } from "../../store/panes.ts";
import { usePins } from "../../store/pins.ts";
import { useScreen } from "../../store/view.ts";
import { Announcer } from "../answer/Announcer.tsx";
import { Answer } from "../answer/Answer.tsx";
import { ValueCurve } from "../curve/ValueCurve.tsx";
import { Editor } from "../editor/Editor.tsx";
import type { Views } from "../lessons/LessonScreen.tsx";
import { Panels } from "../panels/Panels.tsx";
import { Parameters } from "../parameters/Parameters.tsx";
import { Boundary } from "../shared/Boundary.tsx";
import { classes } from "../shared/text.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Header } from "./Header.tsx";
import { Messages } from "./Messages.tsx";
import { ModelPane } from "./ModelPane.tsx";
import { Panes } from "./Panes.tsx";
import { Separators } from "./Separators.tsx";
import { StageBar } from "./StageBar.tsx";
import { Story } from "./Story.tsx";

const Comparisons = lazy(() => import("../compare/Comparisons.tsx"));
const LessonScreen = lazy(() => import("../lessons/LessonScreen.tsx"));
const Writer = lazy(() => import("../lessons/writer/Writer.tsx"));

export function App(): ReactNode {
  const key = useDocument((state) => state.key);
  const mode = useScreen((screen) => screen.mode);
  const place = useLesson(({ lesson }) => lesson);
  const pinned = usePins().length > 0;
  const enlarged = usePanes((panes) => panes.enlarged);
  const exploring = mode === "explore";
  const writing = useLesson(({ writing }) => writing !== null) && exploring && !place;
  const views: Views = {
    editor: (
      <Boundary name="editor" className="pane editor">
        <Editor />
      </Boundary>
    ),
    graph: (
      <Boundary key={key} name="graph" className="pane graph">
        <ModelPane />
      </Boundary>
    ),
    curve: (
      <Boundary name="curve" className="pane curve">
        <ValueCurve />
      </Boundary>
    ),
    parameters: <Parameters key={`parameters ${key}`} />,
    answer: (
      <>
        <Answer />
        <Suspense>{pinned && <Comparisons />}</Suspense>
      </>
    ),
    tab: <Panels alone={place !== null} />,
  };
  return (
    <div className={classes(mode, !exploring && "stage", place && "in-lesson", writing && "writing")}>
      {exploring ? <Header /> : <StageBar mode={mode} />}
      <Panes>
        {place ? (
          <Boundary name="lesson" className="pane">
            <LessonScreen place={place} views={views} />
          </Boundary>
        ) : (
          <>
            {exploring && <Story key={`story ${key}`} />}
            {(exploring || enlarged === "editor") && views.editor}
            {views.graph}
            {views.curve}
            {exploring && <Separators />}
            <div className="under">
              <Boundary name="answer" className="answer">
                {views.parameters}
                {views.answer}
              </Boundary>
            </div>
            {(exploring || enlarged === "tabs") && views.tab}
          </>
        )}
        <Announcer />
        <Messages />
      </Panes>
      <Boundary name="lesson writer" className="messages message">
        {writing && <Writer />}
      </Boundary>
      <Dialogs />
    </div>
  );
}
