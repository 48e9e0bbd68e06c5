import { useEffect, useLayoutEffect, useRef } from "preact/hooks";

import { useTemporary } from "../common/hooks";
import { language, t } from "../common/language";
import { CardPager, type CardPagerProps } from "./card_pager";
import { type Corner, placeCard } from "./card_place";

const REMINDER_MS = 4000;

/** Cards over the post, which must stand before them in the same parent. */
export function FloatingCards(props: CardPagerProps) {
  const { pages, index, finish } = props;
  const { area = "", title } = pages[index] ?? {};
  const card = useRef<HTMLElement>(null);
  const corner = useRef<Corner>(undefined);
  const content = `${index} ${title} ${language.value}`;
  useLayoutEffect(() => {
    let frame = 0;
    const place = () => {
      if (card.current) corner.current = placeCard(card.current, area, corner.current);
    };
    // The post fits itself to the screen at these moments too, and has to go first.
    const placeSoon = () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(place);
    };
    place();
    void document.fonts.ready.then(placeSoon);
    addEventListener("resize", placeSoon);
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener("resize", placeSoon);
    };
  }, [area, content]);

  // The post is worked from its top, wherever the last card had scrolled it to.
  useLayoutEffect(() => {
    const post = card.current?.parentElement?.querySelector(".post");
    return () => post?.scrollTo({ top: 0 });
  }, []);

  // A newcomer reaches for the lever that a card points at, and must not think it broken.
  const [reminding, setReminding] = useTemporary<boolean>(REMINDER_MS);
  useEffect(() => {
    const remind = ({ target }: Event) => {
      if (target instanceof Element && target.closest(".apparatus")) setReminding(true);
    };
    addEventListener("pointerup", remind, { capture: true });
    return () => removeEventListener("pointerup", remind, { capture: true });
  }, [setReminding]);

  return (
    <section
      ref={card}
      class="lesson-card floating"
      data-area={area}
      aria-label={t("Cards", "Kaarten")}
    >
      {reminding && finish && (
        <p class="card-reminder" role="status">
          {t(
            `You can work the post after “${finish.label}”.`,
            `Na “${finish.label}” kunt u de post bedienen.`,
          )}
        </p>
      )}
      <CardPager {...props} />
    </section>
  );
}
