import { lazy, type ReactNode, Suspense } from "react";
import { useDocument } from "../../store/document.ts";
import { useInLesson } from "../../store/lesson.ts";
import { usePanes } from "../../store/panes.ts";
import { usePins } from "../../store/pins.ts";
import { useScreen } from "../../store/view.ts";
import { Announcer } from "../answer/Announcer.tsx";
import { Answer } from "../answer/Answer.tsx";
import { ValueCurve } from "../curve/ValueCurve.tsx";
import { Editor } from "../editor/Editor.tsx";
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
const LessonCard = lazy(() => import("../lessons/LessonCard.tsx"));

export function App(): ReactNode {
  const key = useDocument((state) => state.key);
  const mode = useScreen((screen) => screen.mode);
  const inLesson = useInLesson();
  const pinned = usePins().length > 0;
  const enlarged = usePanes((panes) => panes.enlarged);
  const exploring = mode === "explore";
  return (
    <div className={classes(mode, !exploring && "stage", inLesson && "in-lesson")}>
      {exploring ? <Header /> : <StageBar mode={mode} />}
      <Panes>
        {exploring && !inLesson && <Story key={`story ${key}`} />}
        {inLesson && (
          <Boundary name="lesson" className="pane lesson">
            <LessonCard />
          </Boundary>
        )}
        {(exploring || enlarged === "editor") && !inLesson && (
          <Boundary name="editor" className="pane editor">
            <Editor />
          </Boundary>
        )}
        <Boundary key={key} name="graph" className="pane graph">
          <ModelPane />
        </Boundary>
        <Boundary name="curve" className="pane curve">
          <ValueCurve />
        </Boundary>
        {exploring && <Separators />}
        <div className="under">
          <Boundary name="answer" className="answer">
            <Parameters key={key} />
            <Answer />
            <Suspense>{pinned && <Comparisons />}</Suspense>
          </Boundary>
        </div>
        {(exploring || inLesson || enlarged === "tabs") && <Panels />}
        <Announcer />
        <Messages />
      </Panes>
      <Dialogs />
    </div>
  );
}
