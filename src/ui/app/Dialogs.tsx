import { type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { type DialogName, useDialog } from "../../store/dialog.ts";

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazy(() => import("./ExamplesDialog.tsx")),
  lessons: lazy(() => import("../lessons/LessonsDialog.tsx")),
};

export function Dialogs(): ReactNode {
  const { open } = useDialog();
  const Open = open && DIALOGS[open];
  return <Suspense>{Open && <Open />}</Suspense>;
}
