import { t } from "../common/language";
import { useStore } from "../common/store";
import { goTo } from "../instructor/address";
import type { Connection } from "../link/connection";
import { Grid } from "./grid";
import { CommonMistakes, type OpenReplay } from "./mistakes";
import { openRecord, position } from "./position";
import { Sheet, type Subject, useResults } from "./sheet";
import { TraineeRecord } from "./trainee_record";
import { timesInWords, traineesInWords } from "./words";

const goToReplay: OpenReplay = (exercise, { seq, post }) =>
  goTo({ exercise, tab: "replay", record: String(seq), post });

/** The instructor's record of a class: everybody's marks, then one trainee's, then one attempt. */
export function ClassRecord({ connection, classId }: { connection: Connection; classId: string }) {
  const { trainee = "", attempt } = useStore(position);
  const subject = { connection, classId, trainee };
  return trainee ? (
    <TraineeRecord
      key={trainee}
      subject={subject}
      attempt={attempt}
      back={{ label: t("The whole class", "De hele klas"), onClick: () => openRecord({}) }}
      reviewing
      onReplay={goToReplay}
    />
  ) : (
    <WholeClass key={classId} subject={subject} />
  );
}

function WholeClass({ subject }: { subject: Subject }) {
  const results = useResults(subject);
  const { value } = results;
  return (
    <Sheet subject={subject} results={results} title={value?.className}>
      {value?.lessons.length ? (
        <>
          <Grid results={value} />
          <CommonMistakes
            title={t("The commonest mistakes", "De meest gemaakte fouten")}
            mistakes={value.commonest}
            attempts={value.trainees.flatMap(({ attempts }) => attempts)}
            tallyOf={({ times, trainees }) =>
              `${traineesInWords(trainees)}, ${timesInWords(times)}`
            }
            none={t("Nobody has a finding.", "Niemand heeft een bevinding.")}
            onReplay={goToReplay}
          />
        </>
      ) : (
        <p>
          {t(
            "There are no marks yet. A lesson is marked when it ends.",
            "Er zijn nog geen resultaten. Een les wordt beoordeeld zodra ze is afgelopen.",
          )}
        </p>
      )}
    </Sheet>
  );
}
