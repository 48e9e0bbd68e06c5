import type { Lesson } from "@api/course";

import { Icon, IconButton } from "../common/icon";
import { say, t } from "../common/language";
import { readAgain } from "./lesson_cards";

/** It stands above the post for the whole lesson. */
export function GoalLine({ lesson, reading }: { lesson: Lesson; reading: boolean }) {
  return (
    <div class="goal-line">
      <Icon name="flag" />
      <p class="grow">
        <span class="unseen">{t("Your goal", "Uw doel")}: </span>
        {say(lesson.goal)}
      </p>
      <fieldset disabled={reading}>
        <IconButton
          icon="cards"
          worded
          label={t("Read again", "Opnieuw lezen")}
          onClick={readAgain}
        />
      </fieldset>
    </div>
  );
}
