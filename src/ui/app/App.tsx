import { lazy, type ReactNode } from "react";
import { useDocument } from "../../store/document.ts";
import { useInLesson } from "../../store/lesson.ts";
import { Answer } from "../answer/Answer.tsx";
import { ValueCurve } from "../curve/ValueCurve.tsx";
import { Editor } from "../editor/Editor.tsx";
import { Graph } from "../graph/Graph.tsx";
import { Panels } from "../panels/Panels.tsx";
import { Boundary } from "./Boundary.tsx";
import { Dialogs } from "./Dialogs.tsx";
import { Header } from "./Header.tsx";
import { Messages } from "./Messages.tsx";

const LessonCard = lazy(() => import("../lessons/LessonCard.tsx"));

export function App(): ReactNode {
  const key = useDocument((state) => state.key);
  const inLesson = useInLesson();
  return (
    <>
      <Header />
      <main>
        <Boundary key={`${inLesson}`} name={inLesson ? "lesson" : "editor"} className="pane editor">
          {inLesson ? <LessonCard /> : <Editor />}
        </Boundary>
        <Boundary key={key} name="graph" className="pane graph">
          <Graph />
        </Boundary>
        <Boundary name="curve" className="pane curve">
          <ValueCurve />
        </Boundary>
        <Boundary name="answer" className="answer">
          <Answer />
        </Boundary>
        <Panels />
        <Messages />
      </main>
      <Dialogs />
    </>
  );
}
