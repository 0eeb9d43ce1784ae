import { create } from "zustand";

/** Something dropped, pasted or chosen, that has not replaced the model yet. */
export interface Incoming {
  readonly name: string;
  readonly content: Uint8Array | string;
}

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

export const useDialog = create<{ readonly open: DialogName | null; readonly incoming: Incoming | null }>(
  () => ({ open: null, incoming: null }),
);

export const showDialog = (open: DialogName, incoming: Incoming | null = null): void =>
  useDialog.setState({ open, incoming });
export const closeDialog = (): void => useDialog.setState({ open: null, incoming: null });
