import { ClassService } from "@api/class";
import { type Attempt, type Review, Review_Kind as Kind } from "@api/results";
import { useState } from "preact/hooks";

import { Field, Problem } from "../common/forms";
import { dateAndTime, language, t } from "../common/language";
import { useAttempts } from "../instructor/requests";
import type { Subject } from "./sheet";

const LONGEST_REVIEW = 1000;

const kindName = (kind: Kind): string =>
  ({
    [Kind.UNSPECIFIED]: "",
    [Kind.REMARK]: t("Remark", "Opmerking"),
    [Kind.PASS]: t("Overruled to passed", "Herzien tot voldoende"),
    [Kind.FAIL]: t("Overruled to not passed", "Herzien tot onvoldoende"),
    [Kind.SECOND_TRY]: t("Second try granted", "Herkansing toegekend"),
  })[kind];

export function ReviewList({ reviews }: { reviews: readonly Review[] }) {
  return (
    <ol class="reviews">
      {reviews.map(({ kind, text, wallTimeMs }, index) => (
        <li key={index}>
          <b>{kindName(kind)}</b> <span class="muted">{dateAndTime(wallTimeMs)}</span>
          <p>{text}</p>
        </li>
      ))}
    </ol>
  );
}

interface ReviewFormProps {
  readonly subject: Subject;
  readonly attempt: Attempt;
  readonly onReviewed: () => void;
}

/** For the instructor: a remark, another verdict, or a second try at an examination. */
export function ReviewForm({ subject, attempt, onReviewed }: ReviewFormProps) {
  const { connection, classId, trainee } = subject;
  const [text, setText] = useState("");
  const [sending, setSending] = useState(false);
  const [tryTo, problem] = useAttempts();
  const send = async (kind: Kind) => {
    const review = { kind, text: text.trim() };
    const request = { classId, trainee, attempt: attempt.exercise, language: language.value };
    setSending(true);
    const sent = await tryTo(() =>
      connection.call(ClassService.method.reviewAttempt, { ...request, review }),
    );
    setSending(false);
    if (!sent) return;
    setText("");
    onReviewed();
  };
  const granted = attempt.reviews.some(({ kind }) => kind === Kind.SECOND_TRY);
  const blank = !text.trim();
  return (
    <form
      class="on-screen"
      aria-label={t("Review", "Beoordelen")}
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        void send(Kind.REMARK);
      }}
    >
      <fieldset class="stack" disabled={sending}>
        <Field
          label={t(
            "A remark, or your reason to overrule. The trainee sees it, and it stays in the record.",
            "Een opmerking, of uw reden om te herzien. De cursist ziet het, en het blijft bewaard.",
          )}
        >
          <input
            value={text}
            dir="auto"
            maxLength={LONGEST_REVIEW}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        </Field>
        <div class="row">
          <button class="button primary" disabled={blank}>
            {t("Add remark", "Opmerking toevoegen")}
          </button>
          <button
            type="button"
            class="button"
            disabled={blank}
            onClick={() => void send(attempt.passed ? Kind.FAIL : Kind.PASS)}
          >
            {attempt.passed
              ? t("Overrule: not passed", "Herzien: onvoldoende")
              : t("Overrule: passed", "Herzien: voldoende")}
          </button>
          {attempt.examination && !granted && (
            <button type="button" class="button" onClick={() => void send(Kind.SECOND_TRY)}>
              {t("Grant a second try", "Herkansing toekennen")}
            </button>
          )}
        </div>
        <Problem text={problem} />
      </fieldset>
    </form>
  );
}
