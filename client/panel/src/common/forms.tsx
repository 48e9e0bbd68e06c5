import type { ComponentChildren } from "preact";

/** The fields of a form, by name, trimmed. */
export type Fields = (name: string) => string;

interface FormProps {
  readonly label: string;
  readonly class?: string;
  /** The text fields are emptied when this resolves to true, and otherwise kept for mending. */
  readonly onSubmit: (field: Fields) => Promise<boolean> | undefined;
  readonly children: ComponentChildren;
}

export function Form({ label, class: className = "row", onSubmit, children }: FormProps) {
  const submit = async (form: HTMLFormElement) => {
    const data = new FormData(form);
    const done = await onSubmit((name) => {
      const value = data.get(name);
      return typeof value === "string" ? value.trim() : "";
    });
    if (done) for (const input of form.querySelectorAll("input")) input.value = input.defaultValue;
  };
  return (
    <form
      class={className}
      aria-label={label}
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      {children}
    </form>
  );
}

export function Field({
  label,
  wide,
  children,
}: {
  label: string;
  wide?: boolean;
  children: ComponentChildren;
}) {
  return (
    <label class={wide ? "field wide" : "field"}>
      <span>{label}</span>
      {children}
    </label>
  );
}

export type Choice = readonly [value: string, text: string];

interface SelectProps {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly name?: string;
  readonly wide?: boolean;
  readonly value?: string;
  readonly onChange?: (value: string) => void;
}

export function Select({ label, choices, name, wide, value, onChange }: SelectProps) {
  return (
    <Field label={label} wide={wide}>
      <select
        name={name}
        value={value}
        aria-label={label}
        onChange={(event) => onChange?.(event.currentTarget.value)}
      >
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface TabsProps<T extends string> {
  readonly tabs: readonly (readonly [id: T, text: string, unread?: boolean])[];
  readonly current: T;
  readonly onChoose: (id: T) => void;
}

export function Tabs<T extends string>({ tabs, current, onChoose }: TabsProps<T>) {
  return (
    <nav class="tabs">
      {tabs.map(([id, text, unread]) => (
        <button
          key={id}
          type="button"
          aria-current={id === current}
          data-unread={unread}
          onClick={() => onChoose(id)}
        >
          {text}
        </button>
      ))}
    </nav>
  );
}

export function Problem({ text }: { text: string | undefined }) {
  return text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;
}
