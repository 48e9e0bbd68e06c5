import { AuditService, ReportRequest_Format as Format } from "@api/audit";
import { useCallback, useEffect, useRef } from "preact/hooks";

import { Problem } from "../common/forms";
import { language, t } from "../common/language";
import { download, type ExerciseProps, useAnswer, useAttempts } from "./requests";

export function Debrief({ connection, exercise }: ExerciseProps) {
  const tongue = language.value;
  const report = useCallback(
    (format = Format.HTML) =>
      connection.call(AuditService.method.report, { exercise, format, language: tongue }),
    [connection, exercise, tongue],
  );
  const { value: page, problem, askAgain } = useAnswer(connection, report);
  const [attempt, refusal] = useAttempts();
  const save = (format: Format, text: string) => (
    <button
      type="button"
      class="button"
      onClick={() =>
        void attempt(() => report(format).then(({ name, content }) => download(name, [content])))
      }
    >
      {text}
    </button>
  );
  return (
    <div class="sheet stack">
      <div class="row">
        <button type="button" class="button" onClick={askAgain}>
          {t("Bring up to date", "Bijwerken")}
        </button>
        <span class="grow" />
        {save(Format.HTML, t("Save to print (HTML)", "Opslaan om af te drukken (HTML)"))}
        {save(Format.CSV, "CSV")}
        {save(Format.TEXT, t("Text", "Tekst"))}
      </div>
      <Problem text={refusal || problem} />
      {page && <Embedded html={page.content} />}
    </div>
  );
}

const STYLE_SHEET = /<style[^>]*>([^]*?)<\/style>/g;

/**
 * The server's own page, which escapes what users typed. A frame would inherit this page's ban on
 * inline styles, so it goes into a shadow root, and its style sheet is adopted there.
 */
function Embedded({ html }: { html: Uint8Array }) {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return;
    const text = new TextDecoder().decode(html);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      [...text.matchAll(STYLE_SHEET)]
        .map(([, rules]) => rules)
        .join("\n")
        .replaceAll(":root", ":host"),
    );
    const root = host.current.shadowRoot ?? host.current.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.replaceChildren(
      new DOMParser().parseFromString(text.replace(STYLE_SHEET, ""), "text/html").body,
    );
  }, [html]);
  // A link within the page cannot find its target in a shadow root by itself.
  const follow = (event: MouseEvent) => {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    if (!link?.hash) return;
    event.preventDefault();
    host.current?.shadowRoot?.getElementById(link.hash.slice(1))?.scrollIntoView();
  };
  return <div ref={host} class="paper" onClick={follow} />;
}
