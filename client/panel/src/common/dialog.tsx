import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

import { t } from "./language";

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** Modal for as long as it is rendered. With an `action` it is a question, and otherwise a notice. */
export function Dialog({
  title,
  action,
  onConfirm,
  onClose,
  children,
}: DialogProps & { action?: string; onConfirm?: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = () => dialog.current?.close();
  const submit = (event: Event) => {
    event.preventDefault();
    onConfirm?.();
    close();
  };
  return (
    <dialog ref={dialog} aria-labelledby={heading} onClose={onClose}>
      <form onSubmit={submit}>
        {/* A notice starts at its top; the focus would otherwise scroll it down to the button. */}
        <h2 id={heading} tabIndex={action ? undefined : -1} autofocus={!action}>
          {title}
        </h2>
        <div>{children}</div>
        <div class="row end">
          <button type="button" class="button" onClick={close}>
            {action ? t("Cancel", "Annuleren") : t("Close", "Sluiten")}
          </button>
          {action && <button class="button primary">{action}</button>}
        </div>
      </form>
    </dialog>
  );
}
