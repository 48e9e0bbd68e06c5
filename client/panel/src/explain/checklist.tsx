import "./checklist.css";

import { type Idea, Lesson_Help } from "@api/course";
import { type Checklist, type Checklist_Step, Checklist_Step_State as State } from "@api/seat";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { shortPost } from "../common/names";
import { ideaNamed, useCourse } from "../course/store";
import type { Box } from "../link/scene";
import type { Coach } from "../post/coach";
import { IdeaDialog } from "./idea";

/** Room above the present step, for the one before it. */
const LEAD_IN_PX = 24;

/** The desk's page with each train's whole procedure. Its parent is what scrolls. */
export function Checklists({ coach, box }: { coach: Coach; box: Box }) {
  const { setChecklistOpen, checklists, help, ask } = coach;
  useEffect(() => {
    setChecklistOpen(true);
    return () => setChecklistOpen(false);
  }, [setChecklistOpen]);
  const [opened, setOpened] = useState<Idea>();

  // It scrolls only when the present step changes, so that the trainee can read ahead.
  const page = useRef<HTMLDivElement>(null);
  const first = checklists?.[0];
  const place = `${first?.train} ${first?.title?.en} ${first?.steps.findIndex(isPresent)}`;
  useLayoutEffect(() => {
    const scroller = page.current?.parentElement;
    const present = page.current?.querySelector("[aria-current=step]");
    if (!scroller || !present) return;
    const heading = present.closest("section")?.querySelector("h3")?.clientHeight ?? 0;
    const { top, height } = present.getBoundingClientRect();
    const leadIn = Math.max(0, Math.min(LEAD_IN_PX, scroller.clientHeight - heading - height));
    scroller.scrollBy({ top: top - scroller.getBoundingClientRect().top - heading - leadIn });
  }, [place]);

  return (
    <div ref={page} class="checklist">
      {checklists?.length === 0 && (
        <p class="muted">
          {t(
            "When a train is on its way, all the steps for it are listed here.",
            "Als er een trein onderweg is, staan hier alle handelingen daarvoor.",
          )}
        </p>
      )}
      {checklists?.map((checklist, index) => (
        <Procedure key={index} checklist={checklist} box={box} onOpen={setOpened} />
      ))}
      {help === Lesson_Help.ON_REQUEST && (
        <p class="checklist-ask">
          <button type="button" class="button" onClick={() => ask(true)}>
            {checklists
              ? t("Bring up to date (counts as a hint)", "Bijwerken (telt als aanwijzing)")
              : t("Show (counts as a hint)", "Tonen (telt als aanwijzing)")}
          </button>
        </p>
      )}
      {opened && <IdeaDialog idea={opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}

const isPresent = ({ state }: Checklist_Step) => state === State.PRESENT;

interface ProcedureProps {
  readonly checklist: Checklist;
  readonly box: Box;
  readonly onOpen: (idea: Idea | undefined) => void;
}

function Procedure({ checklist: { train, title, steps }, box, onOpen }: ProcedureProps) {
  const { course } = useCourse();
  const who = (post: string) => {
    if (post === box.post.name) return t("You", "U");
    return say(box.station.posts.find(({ name }) => name === post)?.title) || shortPost(post);
  };
  return (
    <section>
      <h3>
        {t("Train", "Trein")} {train} {say(title)}
      </h3>
      <ol>
        {steps.map((step, index) => {
          const idea = ideaNamed(course, step.idea);
          const own = step.post === box.post.name;
          const done = step.state === State.DONE;
          const saidAbove = steps[index - 1]?.idea === step.idea && !isPresent(step);
          return (
            <li
              key={index}
              aria-current={isPresent(step) ? "step" : undefined}
              data-done={done}
              data-own={own}
            >
              <button type="button" title={say(step.citation)} onClick={() => onOpen(idea)}>
                <span class="state">
                  {done ? <Icon name="tick" /> : index + 1}
                  {done && <span class="unseen">{t("Done", "Gedaan")}</span>}
                </span>
                <span>
                  <span class="who">{who(step.post)}</span> <b>{say(step.purpose)}</b>
                  {own && `: ${say(step.how)}`}
                  {!done && !saidAbove && <small>{say(idea?.protects)}</small>}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
