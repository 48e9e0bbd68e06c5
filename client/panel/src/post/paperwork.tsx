import { Lesson_Help } from "@api/course";
import type { Station } from "@api/station";
import { type NextTrain, Seat_Holder } from "@api/view";
import { useEffect, useRef, useState } from "preact/hooks";

import { usePost } from "../apparatus/post_context";
import { Tabs } from "../common/forms";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { categoryName, lineName, shortPost, timeOfDay } from "../common/names";
import { trainsBeyond, whereabouts } from "../diagram/link_trains";
import { Checklists } from "../explain/checklist";
import type { Box, Scene } from "../link/scene";
import type { Coach } from "./coach";
import { isSpoken, MessageList } from "./messages";
import { Order, OrderToReverse, Telephone } from "./paperwork_forms";

interface PaperworkProps {
  readonly scene: Scene;
  readonly box: Box;
  readonly workable: boolean;
  /** Absent for somebody who only looks in. */
  readonly coach: Coach | undefined;
}

type PaperworkTab = "checklist" | "trains" | "register" | "telephone" | "order";

/** The checklist, the next trains, the train register, the telephone and written orders. */
export function Paperwork({ scene, box, workable, coach }: PaperworkProps) {
  const guided = coach?.guided && !!scene.lesson?.trains;
  const [chosen, setPage] = useState<PaperworkTab>(guided ? "checklist" : "trains");
  const coached = !!coach && coach.help !== Lesson_Help.NONE;
  const page = chosen === "checklist" && !coached ? "trains" : chosen;
  // What a robot waits for is often this post's next step.
  const showsWaits = !coach || coach.help === Lesson_Help.EVERY_STEP;
  const { hinted } = usePost();
  const [readSeq, setReadSeq] = useState(scene.snapshotSeq);
  const own = box.post.name;
  const messages = scene.messages.filter(
    ({ from, to }) => from === own || to === own || (!from && !to),
  );
  const calls = messages.filter(isSpoken);
  const lastCall = calls.at(-1)?.seq ?? 0n;
  useEffect(() => {
    if (page === "telephone") setReadSeq(lastCall);
  }, [page, lastCall]);

  // On a tablet the desk lies below the apparatus, often with only its tabs in view.
  const desk = useRef<HTMLElement>(null);
  const open = (tab: PaperworkTab) => {
    setPage(tab);
    desk.current?.scrollIntoView({ block: "nearest" });
  };

  const briefing = say(scene.description.about) || say(box.station.about);
  const tabs = [
    ...(coached ? [["checklist", t("Checklist", "Checklist")] as const] : []),
    ["trains", t("Trains", "Treinen")],
    ["register", t("Register", "Register")],
    ["telephone", t("Telephone", "Telefoon"), lastCall > readSeq],
    ["order", t("Order", "Lastgeving"), hinted?.case === "order" || hinted?.case === "reverse"],
  ] as const;
  return (
    <aside ref={desk} class="desk" aria-label={t("Desk", "Lessenaar")}>
      <Tabs<PaperworkTab> tabs={tabs} current={page} onChoose={open} />
      <div key={page} class="desk-page" tabIndex={0}>
        {page === "checklist" && coach && <Checklists coach={coach} box={box} />}
        {page === "trains" && (
          <>
            <ul class="messages">
              {trainsBeyond(scene, box.station, box.post).map(({ train }) => (
                <li key={train.number}>
                  <span>
                    <b>{train.number}</b> {whereabouts(scene, train)}
                  </span>
                </li>
              ))}
            </ul>
            <NextTrains
              station={box.station}
              trains={scene.nextTrains.filter(({ station }) => station === box.station.name)}
            />
            <Colleagues scene={scene} box={box} showsWaits={showsWaits} />
            {briefing && <p class="briefing">{briefing}</p>}
          </>
        )}
        {page === "register" && (
          <MessageList
            messages={messages.filter((message) => !isSpoken(message))}
            empty={t("Nothing has been entered yet.", "Er is nog niets ingeschreven.")}
          />
        )}
        <fieldset disabled={!workable}>
          {page === "telephone" && <Telephone scene={scene} box={box} />}
          {page === "order" && <Order scene={scene} box={box} />}
          {page === "order" && box.post.reversesTrains && (
            <OrderToReverse scene={scene} box={box} />
          )}
        </fieldset>
        {page === "telephone" && <MessageList messages={calls} empty="" />}
      </div>
    </aside>
  );
}

function NextTrains({ station, trains }: { station: Station; trains: readonly NextTrain[] }) {
  if (trains.length === 0)
    return (
      <p class="muted">{t("No train is booked.", "Er staat geen trein in de dienstregeling.")}</p>
    );
  const time = (ms: bigint | undefined) => (ms === undefined ? "–" : timeOfDay(ms, "minutes"));
  return (
    <table>
      <thead>
        <tr>
          <th>{t("Train", "Trein")}</th>
          <th>{t("From › to", "Van › naar")}</th>
          <th>{t("Tr.", "Sp.")}</th>
          <th>{t("Arr.", "Aank.")}</th>
          <th>{t("Dep.", "Vertr.")}</th>
        </tr>
      </thead>
      <tbody>
        {trains.map((train, index) => {
          const late = Math.floor(Number(train.delayMs) / 60_000);
          return (
            <tr key={index} title={categoryName(train.category)}>
              <td>
                <b>{train.number}</b>
                {late > 0 && <span class="late"> +{late}</span>}
              </td>
              <td>
                {lineName(station.layout, train.from) || train.track} ›{" "}
                {lineName(station.layout, train.to) || train.track}
              </td>
              <td>{train.track}</td>
              <td>{time(train.arrivalMs)}</td>
              <td>{time(train.departureMs)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Why this station's other posts may not be answering: a robot waits, or nobody is there. */
function Colleagues({ scene, box, showsWaits }: { scene: Scene; box: Box; showsWaits: boolean }) {
  const seats = scene.seats.filter(
    ({ post }) => post !== box.post.name && box.station.posts.some(({ name }) => name === post),
  );
  const waiting = seats.filter(
    ({ holder, waitingFor }) => showsWaits && holder === Seat_Holder.ROBOT && say(waitingFor),
  );
  const empty = seats
    .filter(({ holder }) => holder === Seat_Holder.NOBODY)
    .map(({ post }) => shortPost(post))
    .join(", ");
  return (
    <ul class="messages">
      {empty && (
        <li class="late">
          <Icon name="person" />
          <span>{t(`Nobody is working ${empty}.`, `Niemand bedient ${empty}.`)}</span>
        </li>
      )}
      {waiting.map(({ post, waitingFor }) => (
        <li key={post} class="muted">
          <Icon name="robot" />
          <span>
            <b>{shortPost(post)}</b> {say(waitingFor)}
          </span>
        </li>
      ))}
    </ul>
  );
}
