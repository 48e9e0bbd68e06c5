import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { t } from "../common/language";

interface TryAgainProps {
  /** What it would do to work elsewhere, to be asked first; undefined until that is known. */
  readonly otherWork: readonly string[] | undefined;
  readonly onTryAgain: () => void;
}

export function TryAgainButton({ otherWork, onTryAgain }: TryAgainProps) {
  const [asked, setAsked] = useState<readonly string[]>();
  return (
    <>
      <button
        type="button"
        class="button primary"
        disabled={!otherWork}
        onClick={() => (otherWork?.length ? setAsked(otherWork) : onTryAgain())}
      >
        {t("Try again from here", "Vanaf hier opnieuw")}
      </button>
      {asked && (
        <Dialog
          title={t("Break off the present lesson?", "De lopende les afbreken?")}
          action={t("Break off and try again", "Afbreken en opnieuw proberen")}
          onConfirm={onTryAgain}
          onClose={() => setAsked(undefined)}
        >
          <div class="stack">
            {asked.map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
