import type { ReactNode } from "react";
import { useDocument } from "../../store/document.ts";
import { Answer } from "../answer/Answer.tsx";
import { ValueCurve } from "../curve/ValueCurve.tsx";
import { Editor } from "../editor/Editor.tsx";
import { Graph } from "../graph/Graph.tsx";
import { Panels } from "../panels/Panels.tsx";
import { Header } from "./Header.tsx";
import { Messages } from "./Messages.tsx";

export function App(): ReactNode {
  const key = useDocument((state) => state.key);
  return (
    <>
      <Header />
      <main>
        <Editor />
        <Graph key={key} />
        <ValueCurve />
        <Answer />
        <Panels />
        <Messages />
      </main>
    </>
  );
}
