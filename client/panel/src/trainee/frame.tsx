import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";

import { useTitle } from "../common/hooks";
import { Icon } from "../common/icon";
import { t } from "../common/language";
import { Header, LinkLost } from "../common/page";
import { useStore } from "../common/store";
import { OwnRecord } from "../results/own_record";
import { position } from "../results/position";
import type { DeskContext } from "./desk";
import { PersonalTools } from "./personal";

interface FrameProps {
  readonly context: DeskContext;
  /** The instructor's latest in the exercise, which goes before the one to the class. */
  readonly message?: string;
  readonly children?: ComponentChildren;
}

/** Whether the trainee has their record open, in place of what the desk would show. */
export const useReadingRecord = ({ trainee }: DeskContext): boolean =>
  useStore(position).trainee === trainee.trainee;

/** The same for the course. */
export const useCourseOpen = ({ desk }: DeskContext): boolean =>
  !!useStore(position).course && desk.mayChoose;

/** Every page of a trainee but the post itself. While the record is open, it shows that. */
export function Frame({ context, children, ...props }: FrameProps) {
  const { connection, desk, trainee, live } = context;
  const reading = useReadingRecord(context);
  const replaying = reading && !!position.value.replay;
  const message = props.message ?? desk.message;
  const title = desk.selfStudy ? "Seinhuis" : desk.className;
  useTitle(desk.selfStudy ? t("Course", "Cursus") : title);
  // A message stands at the top, which a long page may have left behind.
  useEffect(() => {
    if (message) scrollTo(0, 0);
  }, [message]);
  return (
    <>
      <Header title={title}>
        <PersonalTools context={context} />
      </Header>
      {!live && <LinkLost />}
      <main class={replaying ? "fills-screen" : "trainee-page"}>
        {message && (
          <p class="from-instructor" role="alert">
            <Icon name="phone" />
            <span>
              <b>{t("Instructor", "Instructeur")}:</b> {message}
            </span>
          </p>
        )}
        {reading ? <OwnRecord connection={connection} trainee={trainee} /> : children}
      </main>
    </>
  );
}
