import { useEffect, useRef, useState } from "preact/hooks";

import { usePost } from "../apparatus/post_context";
import { type Choice, Field, type Fields, Form, Select } from "../common/forms";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { signalLettering } from "../common/names";
import type { Box, Scene } from "../link/scene";

interface PostProps {
  readonly scene: Scene;
  readonly box: Box;
}

export function Telephone({ scene, box: { station, post: own } }: PostProps) {
  const { act } = usePost();
  const near = station.posts.map(({ name, title }): Choice => [name, say(title) || name]);
  const far = scene.seats
    .filter(({ post }) => !station.posts.some(({ name }) => name === post))
    .map(({ post, title }): Choice => [post, `${say(title)} (${post})`]);
  return (
    <Form
      label={t("Telephone", "Telefoon")}
      onSubmit={(field) => act({ case: "phone", value: { to: field("to"), text: field("text") } })}
    >
      <Select
        wide
        name="to"
        label={t("To", "Aan")}
        choices={[...near, ...far].filter(([post]) => post !== own.name)}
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

/** For the button that the coach points at. The desk is low, so it may have to scroll there. */
function useInView(advice: string | undefined) {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (advice) button.current?.scrollIntoView({ block: "nearest" });
  }, [advice]);
  return button;
}

/** The coach may advise an order for a train that stands out of this post's sight. */
function withAdvised(trains: readonly string[], advised: string | undefined): readonly string[] {
  return advised && !trains.includes(advised) ? [...trains, advised] : trains;
}

/**
 * It offers the order that the coach advises, or else a train that stands at a signal, and that
 * signal: a slip here sends a train past danger.
 */
export function Order({ scene, box: { station } }: PostProps) {
  const { act, remark, hinted } = usePost();
  const [chosen, setChosen] = useState<{ train?: string; signal?: string }>({});
  const advised = hinted?.case === "order" ? hinted.value : undefined;
  const inView = scene.trains.filter((train) => train.station === station.name);
  const trains = withAdvised(
    inView.map(({ number }) => number),
    advised?.train,
  );
  const signals = station.layout?.signals.filter(({ type }) => type !== "distant") ?? [];
  const waiting = inView.find(({ atSignal }) => atSignal)?.number;
  const train = [chosen.train, advised?.train, waiting, trains[0]].find(
    (one) => one && trains.includes(one),
  );
  const advice = advised?.train === train ? advised : undefined;
  const signal =
    chosen.signal ??
    advice?.signal ??
    inView.find(({ number }) => number === train)?.atSignal ??
    "";
  const asAdvised = advice?.signal === signal;
  const speed = asAdvised && advice.speedKmh ? String(advice.speedKmh) : "";
  const button = useInView(advised?.train);

  const issue = async (field: Fields) => {
    const speedKmh = Number(field("speed")) || undefined;
    const issued = await act({ case: "order", value: { train: field("train"), signal, speedKmh } });
    if (issued) {
      setChosen({});
      remark(
        t(
          "The order is issued, and is in the register.",
          "De lastgeving is afgegeven en staat in het register.",
        ),
      );
    }
    return issued;
  };
  const title = t("Order to pass a signal at stop", "Lastgeving stoptonend sein (STS)");
  return (
    <Form label={title} onSubmit={issue}>
      <p class="muted order-title">{title}</p>
      <Select
        name="train"
        label={t("Train", "Trein")}
        choices={trains.map((number) => [number, number])}
        value={train}
        onChange={(number) => setChosen({ train: number })}
      />
      <Select
        label={t("Signal", "Sein")}
        choices={[
          ["", "–"],
          ...signals.map(({ id }): Choice => [id, signalLettering(station, id)]),
        ]}
        value={signal}
        onChange={(id) => setChosen({ train, signal: id })}
      />
      <Field label={t("km/h", "km/u")}>
        <input key={speed} name="speed" type="number" min={5} max={200} defaultValue={speed} />
      </Field>
      <button ref={button} class="button" disabled={!train || !signal} data-hinted={asAdvised}>
        {t("Issue", "Afgeven")}
      </button>
    </Form>
  );
}

/** The dispatcher has a standing train change ends, or set back the way it came. */
export function OrderToReverse({ scene, box: { station } }: PostProps) {
  const { act, remark, hinted } = usePost();
  const [chosen, setChosen] = useState<string>();
  const advised = hinted?.case === "reverse" ? hinted.value.train : undefined;
  const standing = withAdvised(
    scene.trains
      .filter((train) => train.station === station.name && train.speed === 0)
      .map(({ number }) => number),
    advised,
  );
  const train = [chosen, advised, standing[0]].find((one) => one && standing.includes(one));
  const button = useInView(advised);

  const issue = async () => {
    const issued = await act({ case: "reverse", value: { train } });
    if (issued) {
      setChosen(undefined);
      remark(
        t(`Train ${train} has its order to reverse.`, `Trein ${train} heeft opdracht om te keren.`),
      );
    }
    return issued;
  };
  const title = t("Order to change ends or set back", "Opdracht om te keren of terug te zetten");
  return (
    <Form label={title} onSubmit={issue}>
      <p class="muted order-title">{title}</p>
      <Select
        label={t("Standing train", "Stilstaande trein")}
        choices={standing.map((number) => [number, number])}
        value={train}
        onChange={setChosen}
      />
      <button
        ref={button}
        class="button"
        disabled={!train}
        data-hinted={!!train && train === advised}
      >
        {t("Reverse", "Keren")}
      </button>
    </Form>
  );
}
