import type { Attempt } from "@api/results";

import { Icon } from "../common/icon";
import { t } from "../common/language";
import { dayName, lessonName, verdictOf } from "./words";

interface MarkButtonProps {
  readonly attempt: Attempt;
  /** What stands below the points. */
  readonly caption?: string;
  readonly onClick: () => void;
}

/** An attempt in brief. A tick or a cross gives the verdict, so that it needs no colour. */
export function MarkButton({ attempt, caption, onClick }: MarkButtonProps) {
  const { passed, overruled, mark, day } = attempt;
  const points = mark?.points ?? 0;
  const words = [
    `${lessonName(attempt)}, ${dayName(day)}: ${verdictOf(passed)}`,
    t(`${points} points`, `${points} punten`),
    ...(overruled ? [t("by the instructor's decision", "op besluit van de instructeur")] : []),
  ].join(", ");
  return (
    <button
      type="button"
      class="mark-button"
      data-passed={passed}
      aria-label={words}
      title={words}
      onClick={onClick}
    >
      <b>
        <Icon name={passed ? "tick" : "close"} />
        {points}
        {overruled && "*"}
      </b>
      {caption && <small>{caption}</small>}
    </button>
  );
}

export function MarkLegend({ attempts }: { attempts: readonly Attempt[] }) {
  return attempts.some(({ overruled }) => overruled) ? (
    <p class="muted">
      {t("* The instructor overruled the mark.", "* De instructeur heeft de uitslag herzien.")}
    </p>
  ) : null;
}
