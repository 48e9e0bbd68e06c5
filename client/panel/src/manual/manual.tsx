// The manual opens over the page. Another tab would hide the post, and a phone would then freeze it.
import "./manual.css";

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

import { Problem } from "../common/forms";
import { IconButton } from "../common/icon";
import { language, t } from "../common/language";
import { remembered, Store, useStore } from "../common/store";

const isOpen = new Store(false);

/** "trainee" or "instructor". */
const part = remembered("manual", "trainee", "sessionStorage");

const title = () => t("Manual", "Handleiding");

export function ManualButton() {
  return <IconButton icon="book" label={title()} onClick={() => isOpen.set(true)} />;
}

/** For a place with room for words. */
export function ManualLink() {
  return (
    <button type="button" class="button" onClick={() => isOpen.set(true)}>
      {title()}
    </button>
  );
}

/** Rendered once, beside whatever page there is. */
export function Manual() {
  return useStore(isOpen) ? <OpenManual /> : null;
}

function OpenManual() {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const shown = useStore(part);
  const address = `manual.${shown}.${useStore(language) === "nl" ? "nl" : "en"}.html`;
  const parts = { trainee: t("Trainee", "Cursist"), instructor: t("Instructor", "Instructeur") };
  return (
    <dialog ref={dialog} class="manual" aria-label={title()} onClose={() => isOpen.set(false)}>
      <header>
        <div class="tabs">
          {Object.entries(parts).map(([name, label]) => (
            <button
              key={name}
              type="button"
              aria-current={name === shown}
              onClick={() => part.set(name)}
            >
              {label}
            </button>
          ))}
        </div>
        <a class="button" href={address} target="_blank" rel="noreferrer">
          {t("Print version", "Afdrukversie")}
        </a>
        <IconButton
          icon="close"
          label={t("Close", "Sluiten")}
          onClick={() => dialog.current?.close()}
        />
      </header>
      <Sheet key={address} address={address} />
    </dialog>
  );
}

async function fetchText(address: string): Promise<Element> {
  const response = await fetch(address);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const text = page.querySelector("main");
  if (!text) throw new Error(`${address} is not a page of the manual`);
  return text;
}

/** The panel keeps its own place after the address's "#", so a link must not change that. */
function followInPlace(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (!link) return;
  event.preventDefault();
  document.querySelector(link.hash)?.scrollIntoView();
}

function Sheet({ address }: { address: string }) {
  const place = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    fetchText(address).then(
      (text) => place.current?.replaceChildren(...text.childNodes),
      () => setFailed(true),
    );
  }, [address]);
  return (
    <div class="manual-sheet" tabIndex={0} autofocus>
      {failed && <Problem text={t("The server does not answer.", "De server antwoordt niet.")} />}
      <div ref={place} class="manual-text" onClick={followInPlace} />
    </div>
  );
}
