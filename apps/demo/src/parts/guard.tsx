import type { ComponentChildren, JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { messageOf } from "../words/wording.js";

/** Shows why a view could not be drawn, and tries again when its `subject` changes. */
export function Guard({ subject, children }: { subject: string; children: ComponentChildren }): JSX.Element {
  const [error, reset] = useErrorBoundary((fault) => console.error(fault));
  useEffect(reset, [subject]);
  if (!error) return <>{children}</>;
  return (
    <p class="notice error" role="alert">
      This view could not be drawn: {messageOf(error)}
    </p>
  );
}
