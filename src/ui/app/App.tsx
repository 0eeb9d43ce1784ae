import { lazy, type ReactNode, Suspense } from "react";
import { useDocument } from "../../store/document.ts";
import { useInLesson } from "../../store/lesson.ts";
import { Answer } from "../answer/Answer.tsx";
import { ValueCurve } from "../curve/ValueCurve.tsx";
import { Editor } from "../editor/Editor.tsx";
import { Graph } from "../graph/Graph.tsx";
import { Panels } from "../panels/Panels.tsx";
import { Dialogs } from "./Dialogs.tsx";
import { Header } from "./Header.tsx";
import { Messages } from "./Messages.tsx";

const LessonCard = lazy(() => import("../lessons/LessonCard.tsx"));

export function App(): ReactNode {
  const key = useDocument((state) => state.key);
  return (
    <>
      <Header />
      <main>
        <Suspense>{useInLesson() ? <LessonCard /> : <Editor />}</Suspense>
        <Graph key={key} />
        <ValueCurve />
        <Answer />
        <Panels />
        <Messages />
      </main>
      <Dialogs />
    </>
  );
}
