import { Dialog } from "../common/dialog";
import { t } from "../common/language";
import { SPEEDS } from "../instructor/controls";
import { type ClassContext, instruct } from "./class_calls";

/** The clocks may each have a speed of their own, so no choice is shown as the present one. */
export function SpeedDialog({ onClose, ...props }: ClassContext & { onClose: () => void }) {
  return (
    <Dialog title={t("Clock speed for everybody", "Kloksnelheid voor iedereen")} onClose={onClose}>
      <div class="stack class-dialog">
        <div class="row">
          {/* Each of these submits the dialog's form, which closes it. */}
          {SPEEDS.map((factor) => (
            <button
              key={factor}
              class="button"
              onClick={() => void props.attempt(() => instruct(props, `speed ${factor}`))}
            >
              ×{factor}
            </button>
          ))}
        </div>
        <p class="muted">
          {t(
            "×1 is real time. A fast clock shortens the wait for a train, but leaves less time to act, and delays count in the mark.",
            "×1 is de echte tijd. Een snelle klok verkort het wachten op een trein, maar laat minder tijd om te handelen, en vertraging telt mee in de beoordeling.",
          )}
        </p>
      </div>
    </Dialog>
  );
}
