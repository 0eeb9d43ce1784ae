import { create } from "zustand";

export interface Message {
  readonly tone: "note" | "error";
  readonly text: string;
  /** The model is at risk, so the message has a button to save it. */
  readonly offerSave?: boolean;
}

/** Messages stay until they are dismissed: a lecturer may be facing the class when one appears. */
export const useMessages = create<{ readonly messages: readonly Message[] }>(() => ({ messages: [] }));

const MOST_MESSAGES = 3;

export function tell(tone: Message["tone"], text: string, extras: Pick<Message, "offerSave"> = {}): void {
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter((message) => message.text !== text), { tone, text, ...extras }].slice(
      -MOST_MESSAGES,
    ),
  }));
}

export const dismiss = (message: Message): void =>
  useMessages.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
