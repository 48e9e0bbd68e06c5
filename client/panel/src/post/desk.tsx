import { type NextTrain, Seat_Holder } from "@api/view";
import { useEffect, useState } from "preact/hooks";

import { useWorkings } from "../apparatus/workings";
import { Field, Form, Select, Tabs } from "../common/forms";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { shortPost, timeOfDay, wordName } from "../common/names";
import type { Box, Scene } from "../link/scene";
import { isSpoken, MessageList } from "./messages";

interface DeskProps {
  readonly scene: Scene;
  readonly box: Box;
  readonly workable: boolean;
}

type Page = "trains" | "register" | "telephone" | "order";

/** The paperwork: the next trains, the train register, the telephone and written orders. */
export function Desk({ scene, box, workable }: DeskProps) {
  const [page, setPage] = useState<Page>("trains");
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

  const tabs = [
    ["trains", t("Trains", "Treinen")],
    ["register", t("Register", "Register")],
    ["telephone", t("Telephone", "Telefoon"), lastCall > readSeq],
    ["order", t("Order", "Lastgeving")],
  ] as const;
  return (
    <aside class="desk" aria-label={t("Desk", "Lessenaar")}>
      <Tabs<Page> tabs={tabs} current={page} onChoose={setPage} />
      <div class="desk-page" tabIndex={0}>
        {page === "trains" && (
          <NextTrains
            trains={scene.nextTrains.filter(({ station }) => station === box.station.name)}
          />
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
        </fieldset>
        {page === "telephone" && <MessageList messages={calls} empty="" />}
        {page === "trains" && <Colleagues scene={scene} box={box} />}
      </div>
    </aside>
  );
}

export function NextTrains({ trains }: { trains: readonly NextTrain[] }) {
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
            <tr key={index} title={wordName(train.category)}>
              <td>
                <b>{train.number}</b>
                {late > 0 && <span class="late"> +{late}</span>}
              </td>
              <td>
                {train.from} › {train.to}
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

type OfPost = Omit<DeskProps, "workable">;

/** What the robots at this station's other posts are waiting for. */
function Colleagues({ scene, box }: OfPost) {
  const waiting = scene.seats.filter(
    ({ post, holder, waitingFor }) =>
      holder === Seat_Holder.ROBOT &&
      say(waitingFor) &&
      box.station.posts.some(({ name }) => name === post),
  );
  return (
    <ul class="messages">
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

function Telephone({ scene, box }: OfPost) {
  const { act } = useWorkings();
  const own = new Set(box.station.posts.map(({ name }) => name));
  const posts = [
    ...own,
    ...scene.seats.map(({ post }) => post).filter((post) => !own.has(post)),
  ].filter((post) => post !== box.post.name);
  return (
    <Form
      label={t("Telephone", "Telefoon")}
      onSubmit={(field) => act({ case: "phone", value: { to: field("to"), text: field("text") } })}
    >
      <Select
        name="to"
        label={t("To", "Aan")}
        choices={posts.map((post) => [post, own.has(post) ? shortPost(post) : post])}
      />
      <Field wide label={t("Message", "Bericht")}>
        <input name="text" required maxLength={200} />
      </Field>
      <button class="button" aria-label={t("Call", "Bellen")}>
        <Icon name="phone" />
      </button>
    </Form>
  );
}

function Order({ scene, box: { station } }: OfPost) {
  const { act } = useWorkings();
  const trains = scene.trains.filter((train) => train.station === station.name);
  const signals = station.layout?.signals.filter(({ type }) => type !== "distant") ?? [];
  const title = t("Order to pass a signal at stop", "Lastgeving stoptonend sein (STS)");
  return (
    <Form
      label={title}
      onSubmit={(field) =>
        act({
          case: "order",
          value: {
            train: field("train"),
            signal: field("signal"),
            speedKmh: Number(field("speed")) || undefined,
          },
        })
      }
    >
      <p class="muted order-title">{title}</p>
      <Select
        name="train"
        label={t("Train", "Trein")}
        choices={trains.map(({ number }) => [number, number])}
      />
      <Select
        name="signal"
        label={t("Signal", "Sein")}
        choices={signals.map(({ id }) => [id, id])}
      />
      <Field label={t("km/h", "km/u")}>
        <input name="speed" type="number" min={5} max={200} />
      </Field>
      <button class="button" disabled={trains.length === 0}>
        {t("Issue", "Afgeven")}
      </button>
    </Form>
  );
}
