import type { Attempt, CommonMistake, Mistake } from "@api/results";

import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { timeOfDay } from "../common/names";
import { sentence, weightName } from "./words";

/** Opens the replay of an attempt, which is named by its exercise, at a finding's moment. */
export type OpenReplay = (attempt: string, mistake: Mistake) => void;

interface MistakeItemProps {
  readonly mistake: Mistake;
  /** Where it stands for many: how often it was made, and where this latest one was. */
  readonly common?: { readonly tally: string; readonly latest: string };
  readonly onReplay?: () => void;
}

export function MistakeItem({ mistake, common, onReplay }: MistakeItemProps) {
  const time = timeOfDay(mistake.timeMs, "seconds");
  return (
    <li class="mistake" data-weight={mistake.weight}>
      {onReplay && (
        <button
          type="button"
          class="button"
          aria-label={t(`Replay at ${time}`, `Herhaling om ${time}`)}
          title={t("See this moment in the replay", "Bekijk dit moment in de herhaling")}
          onClick={onReplay}
        >
          <Icon name="play" />
          {time}
        </button>
      )}
      <p>
        <span class="weight">{weightName(mistake.weight)}</span> <b>{sentence(mistake.label)}</b>
        {common && ` · ${common.tally}`}
      </p>
      <p>{common ? `${common.latest}: ${say(mistake.what)}` : sentence(mistake.what)}</p>
      {say(mistake.rule) && (
        <p class="muted">
          {t("Source", "Bron")}: {say(mistake.rule)}
        </p>
      )}
    </li>
  );
}

interface CommonMistakesProps {
  readonly title: string;
  readonly mistakes: readonly CommonMistake[];
  /** Those in which they were made. */
  readonly attempts: readonly Attempt[];
  readonly tallyOf: (mistake: CommonMistake) => string;
  readonly none: string;
  readonly onReplay: OpenReplay;
}

export function CommonMistakes(props: CommonMistakesProps) {
  const { title, mistakes, attempts, tallyOf, none, onReplay } = props;
  const whereLast = (exercise: string) => {
    const attempt = attempts.find((one) => one.exercise === exercise);
    const lesson = attempt ? ` in “${say(attempt.title)}”` : "";
    return t("Most recently", "Het laatst") + lesson;
  };
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {mistakes.length === 0 && <p class="muted">{none}</p>}
      <ol>
        {mistakes.map((common, index) => {
          const { latest, exercise } = common;
          return (
            latest && (
              <MistakeItem
                key={index}
                mistake={latest}
                common={{ tally: tallyOf(common), latest: whereLast(exercise) }}
                onReplay={() => onReplay(exercise, latest)}
              />
            )
          );
        })}
      </ol>
    </section>
  );
}
