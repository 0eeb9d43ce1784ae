import type { ReactNode } from "react";
import { dismiss, useMessages } from "../../store/messages.ts";
import { SaveButton } from "../shared/Boundary.tsx";
import { IconButton } from "../shared/Icon.tsx";

export function Messages(): ReactNode {
  const { messages } = useMessages();
  return (
    <div className="messages">
      {messages.map((message) => (
        <div
          key={message.text}
          className={`message ${message.tone}`}
          role={message.tone === "error" ? "alert" : "status"}
        >
          <p>
            {message.text} {message.offerSave && <SaveButton />}
          </p>
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(message)} />
        </div>
      ))}
    </div>
  );
}
