export function byId<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** A new element. Strings become text nodes, so a file name or a cell is never parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function tell(message: string | Error): void {
  const item = element('li', message instanceof Error ? message.message : message);
  item.classList.toggle('error', message instanceof Error);
  byId('messages').append(item);
}

/** Runs what the user asked for, and shows why it failed, unless they cancelled it. */
export async function act(action: () => unknown): Promise<void> {
  byId('messages').replaceChildren();
  try {
    await action();
  } catch (error) {
    if ((error as Error).name !== 'AbortError') tell(error as Error);
  }
}

export function onClick(id: string, action: () => unknown): void {
  byId(id).onclick = () => act(action);
}
