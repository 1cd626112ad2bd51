// The dialog and the menu, of which the page has one each.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { complain, isComposing } from "./app.js";
import { Store, useStore } from "./store.js";

export interface Field {
  readonly label: string;
  readonly value: string;
  /** It takes several lines. */
  readonly rows?: number;
}

export interface Question {
  readonly title: string;
  readonly body?: ComponentChildren;
  readonly fields?: readonly Field[];
  /** Enter presses the first. */
  readonly buttons: readonly string[];
  readonly cancel?: string;
}

export interface Answer {
  readonly button: string;
  readonly values: readonly string[];
}

export type MenuItem = readonly [label: string, act: (() => unknown) | undefined, key?: string];

const overlays = new Store<{
  readonly dialog?: Question & { answer(answer?: Answer): void };
  readonly menu?: { readonly x: number; readonly y: number; readonly items: readonly MenuItem[] };
}>({});

export const isAsking = (): boolean => !!(overlays.now.dialog ?? overlays.now.menu);

export function answer(given?: Answer): void {
  const { dialog } = overlays.now;
  overlays.set({ dialog: undefined });
  dialog?.answer(given);
}

/** Resolves to undefined if it is cancelled. */
export function askUser(question: Question): Promise<Answer | undefined> {
  answer();
  return new Promise((resolve) => overlays.set({ dialog: { ...question, answer: resolve } }));
}

export function showMenu(x: number, y: number, items: readonly MenuItem[]): void {
  overlays.set({ menu: { x, y, items } });
}

export async function attempt(act: () => unknown): Promise<void> {
  try {
    await act();
  } catch (error) {
    complain(error as Error);
  }
}

function Dialog({ question }: { question: Question }): JSX.Element {
  const { title, body, fields = [], buttons, cancel = "Cancel" } = question;
  const element = useRef<HTMLDialogElement>(null);
  const inputs = (): HTMLInputElement[] => [
    ...(element.current?.querySelectorAll<HTMLInputElement>(".field input, textarea") ?? []),
  ];
  useLayoutEffect(() => {
    for (const [i, input] of inputs().entries()) input.value = fields[i].value;
    element.current?.showModal();
    if (!fields[0]?.rows) inputs()[0]?.select();
  }, [question]);
  const press = (button: string): void => answer({ button, values: inputs().map(({ value }) => value) });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || isComposing(event)) return;
    event.preventDefault();
    press(buttons[0]);
  };
  return (
    <dialog ref={element} aria-label={title} onCancel={() => answer()}>
      <h2>{title}</h2>
      {body && <div class="body">{body}</div>}
      {fields.map(({ label, rows }) =>
        rows ? (
          <textarea key={label} aria-label={label} rows={rows} spellcheck={false} />
        ) : (
          <label key={label} class="field">
            <span>{label}</span>
            <input aria-label={label} spellcheck={false} onKeyDown={onKeyDown} />
          </label>
        ),
      )}
      <p class="buttons">
        {buttons.map((button, i) => (
          <button type="button" key={button} class={i === 0 ? "main" : ""} onClick={() => press(button)}>
            {button}
          </button>
        ))}
        <button type="button" onClick={() => answer()}>
          {cancel}
        </button>
      </p>
    </dialog>
  );
}

const MENU = { widthPx: 250, rowPx: 29 };
const closeMenu = (): void => overlays.set({ menu: undefined });

function Menu({ x, y, items }: NonNullable<typeof overlays.now.menu>): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    element.current?.focus();
    const onPress = ({ target }: Event): unknown => element.current?.contains(target as Node) || closeMenu();
    addEventListener("pointerdown", onPress, true);
    return () => removeEventListener("pointerdown", onPress, true);
  }, []);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const open = [...(element.current?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    const at = open.indexOf(document.activeElement as HTMLElement);
    if (key === "Escape") closeMenu();
    else if (/^Arrow(Up|Down)$/.test(key))
      open.at(key === "ArrowUp" ? Math.max(at, 0) - 1 : (at + 1) % open.length)?.focus();
  };
  const [left, top] = [
    Math.min(x, innerWidth - MENU.widthPx - 8),
    Math.min(y, innerHeight - MENU.rowPx * items.length - 16),
  ];
  return (
    <div
      class="menu"
      role="menu"
      tabIndex={-1}
      ref={element}
      onKeyDown={onKeyDown}
      style={{ left: `${left}px`, top: `${top}px`, width: `${MENU.widthPx}px` }}
    >
      {items.map(([label, act, key]) => (
        <button
          type="button"
          role="menuitem"
          key={label}
          aria-label={label}
          disabled={!act}
          onClick={() => attempt(() => [closeMenu(), act?.()][1])}
        >
          {label}
          <kbd>{key}</kbd>
        </button>
      ))}
    </div>
  );
}

export function Overlays(): JSX.Element {
  const { dialog, menu } = useStore(overlays);
  return (
    <>
      {dialog && <Dialog key={dialog.title} question={dialog} />}
      {menu && <Menu {...menu} />}
    </>
  );
}
