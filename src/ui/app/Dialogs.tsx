import { type ComponentType, lazy, type ReactNode } from "react";
import { type DialogName, useDialog } from "../../store/dialog.ts";
import { Boundary } from "../shared/Boundary.tsx";

const About = lazy(() => import("./AboutDialog.tsx"));

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazy(() => import("./ExamplesDialog.tsx")),
  open: lazy(() => import("../files/OpenDialog.tsx")),
  preview: lazy(() => import("../files/PreviewDialog.tsx")),
  share: lazy(() => import("../files/ShareDialog.tsx")),
  export: lazy(() => import("../files/ExportDialog.tsx")),
  homework: lazy(() => import("../homework/HomeworkDialog.tsx")),
  words: About,
  keys: About,
  source: About,
  formulas: lazy(() => import("../editor/form/HelpDialog.tsx")),
  lessons: lazy(() => import("../lessons/LessonsDialog.tsx")),
};

export function Dialogs(): ReactNode {
  const { open } = useDialog();
  const Open = open && DIALOGS[open];
  return (
    <Boundary key={open} name="dialog" className="messages message">
      {Open && <Open />}
    </Boundary>
  );
}
