import { Component, type ReactNode, Suspense } from "react";
import { saveModel } from "./save-model.ts";

export function SaveButton(): ReactNode {
  return (
    <button type="button" onClick={saveModel}>
      Save the model
    </button>
  );
}

interface Props {
  readonly name: string;
  /** Puts the message where the view was. */
  readonly className: string;
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a view that crashes, or fails to load, from taking the page and the model with it. */
export class Boundary extends Component<Props, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    const { name, className, fallback, children } = this.props;
    if (!this.state.crashed) return <Suspense fallback={fallback}>{children}</Suspense>;
    return (
      <div className={className} role="alert">
        <p>
          The {name} could not be shown. Your model is safe. If trying again does not help, reload the page.{" "}
          <button type="button" onClick={() => this.setState({ crashed: false })}>
            Try again
          </button>{" "}
          <SaveButton />
        </p>
      </div>
    );
  }
}
