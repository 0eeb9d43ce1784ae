import { create } from "zustand";

export type DialogName =
  | "examples"
  | "lessons"
  | "open"
  | "preview"
  | "share"
  | "export"
  | "homework"
  | "words"
  | "keys"
  | "source"
  | "formulas";

export const useDialog = create<{ readonly open: DialogName | null }>(() => ({ open: null }));

export const showDialog = (open: DialogName): void => useDialog.setState({ open });
export const closeDialog = (): void => useDialog.setState({ open: null });
