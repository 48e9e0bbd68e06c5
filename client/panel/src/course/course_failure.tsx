import { Problem } from "../common/forms";
import { t } from "../common/language";
import { useCourse } from "./store";

/** Stands where words of the course belong, and shows only if they could not be fetched. */
export function CourseFailure() {
  const { course, failure } = useCourse();
  if (!failure || course) return null;
  const lead = t("The course could not be loaded:", "De cursus kon niet worden geladen:");
  return (
    <div class="row middle">
      <Problem text={`${lead} ${failure.text}`} />
      <button type="button" class="button" onClick={failure.retry}>
        {t("Load it again", "Opnieuw laden")}
      </button>
    </div>
  );
}
