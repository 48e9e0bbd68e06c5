import { AuditService, Outcome, type ReadRequestSchema, type Record } from "@api/audit";
import type { Description } from "@api/station";
import type { MessageInitShape } from "@bufbuild/protobuf";
import { useEffect, useState } from "preact/hooks";

import { type Choice, Field, type Fields, Form, Problem, Select } from "../common/forms";
import { language, say, t } from "../common/language";
import { distinct, groupBy } from "../common/lists";
import { boxName, elementName, UNNAMED } from "../common/names";
import { useStore } from "../common/store";
import { type Connection, messageOf } from "../link/connection";
import { boxesOf } from "../link/scene";
import { CSV, type ExportFormat, JSON_LINES } from "./audit_export";
import { outcomeName, Records } from "./records";
import { download, type ExerciseProps, useAttempts } from "./requests";

type Query = MessageInitShape<typeof ReadRequestSchema>;

const OUTCOMES = [Outcome.UNSPECIFIED, Outcome.ACCEPTED, Outcome.REFUSED, Outcome.EVENT];
const MOST_SHOWN = 500;
const DAY_MS = 86_400_000;
/** The action of the record from which on the server shows earlier ones under a new name. */
const GAVE_NAME = "gave their name";

/** The journal a page at a time. With `follow` it goes on until the exercise ends. */
async function* readPages(connection: Connection, query: Query): AsyncGenerator<Record[]> {
  for (let afterSeq = 0n; ;) {
    const page = await connection.call(AuditService.method.read, { ...query, afterSeq });
    yield page.records;
    if (page.ended || (page.last && !query.follow)) return;
    afterSeq = page.readThrough;
  }
}

function queryOf(field: Fields): Query {
  const ms = (time: string) => (time ? Date.parse(`1970-01-01T${time}Z`) : undefined);
  const [from, until] = [ms(field("from")), ms(field("until"))];
  const overnight = from !== undefined && until !== undefined && until < from;
  return {
    post: field("post"),
    operatorName: field("operator"),
    element: field("element"),
    outcome: OUTCOMES.find((outcome) => Outcome[outcome] === field("outcome")),
    fromTimeMs: from === undefined ? undefined : BigInt(from),
    untilTimeMs:
      until === undefined ? undefined : BigInt(until + 59_999 + (overnight ? DAY_MS : 0)),
  };
}

const lacksName = ({ post, operatorName }: Record) =>
  post !== "" && [UNNAMED, "instructor"].includes(operatorName);

/** The latest records that match, kept up to date. */
function useRecords(connection: Connection, exercise: string, query: Query) {
  const [found, setFound] = useState<{ latest: Record[]; count: number; problem?: string }>();
  const [latestNaming, setLatestNaming] = useState(0n);
  const up = useStore(connection.link).state === "up";
  useEffect(() => {
    if (!up) return undefined;
    let wanted = true;
    const follow = async () => {
      let sofar = { latest: [] as Record[], count: 0 };
      for await (const records of readPages(connection, { ...query, exercise, follow: true })) {
        if (!wanted) return;
        const naming = records.findLast(({ action }) => action === GAVE_NAME)?.seq ?? 0n;
        // The records that are shown already may have another name now, so they are read again.
        if (naming > latestNaming && sofar.latest.some(lacksName)) {
          setLatestNaming(naming);
          return;
        }
        sofar = {
          latest: [...sofar.latest, ...records].slice(-MOST_SHOWN),
          count: sofar.count + records.length,
        };
        setFound(sofar);
      }
    };
    follow().catch((error: unknown) => {
      if (wanted) setFound({ latest: [], count: 0, problem: messageOf(error) });
    });
    return () => {
      wanted = false;
    };
  }, [connection, exercise, query, up, latestNaming]);
  return found ?? { latest: [], count: 0 };
}

interface AuditProps extends ExerciseProps {
  /** It may be lacking: the journal of an exercise that cannot be resumed is read all the same. */
  readonly description: Description | undefined;
}

export function Audit({ connection, exercise, description }: AuditProps) {
  const [query, setQuery] = useState<Query>({});
  const [verdict, setVerdict] = useState("");
  const [attempt, refusal] = useAttempts();
  const { latest, count, problem } = useRecords(connection, exercise, query);

  const save = async ({ extension, header, line }: ExportFormat) => {
    const parts = [header];
    for await (const records of readPages(connection, { ...query, exercise }))
      parts.push(records.map(line).join(""));
    download(`audit-${exercise}.${extension}`, parts);
  };
  const verify = async () => {
    const { fault, seq, head } = await connection.call(AuditService.method.verify, {
      exercise,
      language: language.value,
    });
    setVerdict(
      fault
        ? ""
        : t(
            `All ${seq} records are sound. Head: ${head}`,
            `Alle ${seq} regels zijn ongeschonden. Kop: ${head}`,
          ),
    );
    if (fault) throw new Error(fault);
  };
  const button = (text: string, work: () => Promise<void>) => (
    <button type="button" class="button" onClick={() => void attempt(work)}>
      {text}
    </button>
  );
  return (
    <div class="sheet stack">
      <Filters description={description} onApply={setQuery} />
      <div class="row middle">
        <p class="muted grow">
          {count > latest.length
            ? t(
                `The latest ${latest.length} of ${count} records; an export has them all.`,
                `De laatste ${latest.length} van ${count} regels; een export bevat ze alle.`,
              )
            : t(`Records: ${count}`, `Regels: ${count}`)}
        </p>
        {button(t("Verify", "Controleren"), verify)}
        {button(t("Export CSV", "CSV exporteren"), () => save(CSV))}
        {button(t("Export JSON Lines", "JSON Lines exporteren"), () => save(JSON_LINES))}
      </div>
      {verdict && <code role="status">{verdict}</code>}
      <Problem text={refusal || problem} />
      <Records exercise={exercise} description={description} records={latest} />
    </div>
  );
}

/** The filter knows a part by its kind and id, which the parts of several posts may share. */
function partsOf({ stations }: Description): Choice[] {
  const several = stations.length > 1;
  const choices = stations.flatMap(({ name, title, elements }) =>
    [...groupBy(elements, ({ kind, id }) => `${kind} ${several ? `${name}.` : ""}${id}`)].map(
      ([part, alike]): Choice => [
        part,
        (several ? `${say(title)}: ` : "") + distinct(alike.map(elementName)).join(", "),
      ],
    ),
  );
  return choices.toSorted(([, a], [, b]) => a.localeCompare(b, language.value, { numeric: true }));
}

function Filters({
  description,
  onApply,
}: Pick<AuditProps, "description"> & { onApply: (query: Query) => void }) {
  const posts = description ? boxesOf(description) : [];
  const apply = (field: Fields) => {
    onApply(queryOf(field));
    return undefined;
  };
  return (
    <Form class="card row" label="Filters" onSubmit={apply}>
      <Select
        name="post"
        label="Post"
        choices={[
          ["", t("any", "alle")],
          ...posts.map((box): Choice => [box.post.name, boxName(box)]),
        ]}
      />
      <Field wide label={t("Operator", "Bediener")}>
        <input name="operator" />
      </Field>
      <Select
        name="element"
        label={t("Part", "Onderdeel")}
        choices={[["", t("any", "alle")], ...(description ? partsOf(description) : [])]}
      />
      <Select
        name="outcome"
        label={t("Outcome", "Uitkomst")}
        choices={OUTCOMES.map((outcome) => [Outcome[outcome], outcomeName(outcome)])}
      />
      <Field label={t("From", "Van")}>
        <input name="from" type="time" />
      </Field>
      <Field label={t("Until", "Tot en met")}>
        <input name="until" type="time" />
      </Field>
      <button class="button primary">{t("Filter", "Filteren")}</button>
    </Form>
  );
}
