import { ClassService } from "@api/class";
import { useCallback, useState } from "preact/hooks";

import { t } from "../common/language";
import { useAnswer } from "../instructor/requests";
import { Check } from "./check";
import { type ClassContext, classFields } from "./class_calls";

/** The class's setting that opens the course to its trainees. */
export function GoOnAlone({ connection, classId, attempt }: ClassContext) {
  const update = useCallback(
    (goOnAlone?: boolean) =>
      connection.call(ClassService.method.updateClass, { ...classFields({ classId }), goOnAlone }),
    [connection, classId],
  );
  const { value } = useAnswer(connection, update);
  const [wanted, setWanted] = useState<boolean>();
  const set = async (allowed: boolean) => {
    setWanted(allowed);
    if (!(await attempt(() => update(allowed)))) setWanted(!allowed);
  };
  return (
    <Check
      checked={wanted ?? !!value?.goOnAlone}
      disabled={!value || value.selfStudy}
      onChange={(allowed) => void set(allowed)}
    >
      {t(
        "Let trainees go on alone: they choose lessons of the course for themselves",
        "Laat cursisten zelf verdergaan: ze kiezen zelf lessen uit de cursus",
      )}
    </Check>
  );
}
