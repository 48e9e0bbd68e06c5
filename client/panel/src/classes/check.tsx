import type { ComponentChildren } from "preact";

interface CheckProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  /** Makes it one of the radio buttons of that name; otherwise it is a checkbox. */
  readonly group?: string;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

export function Check({ checked, onChange, group, disabled, children }: CheckProps) {
  const input = {
    checked,
    disabled,
    onChange: (event: { currentTarget: HTMLInputElement }) => onChange(event.currentTarget.checked),
  };
  return (
    <label class="check">
      {group ? (
        <input type="radio" name={group} {...input} />
      ) : (
        <input type="checkbox" {...input} />
      )}
      <span>{children}</span>
    </label>
  );
}
