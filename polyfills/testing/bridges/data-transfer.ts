import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds } from '../../feature.ts';
import { createPrototype } from '../../standard/webidl/interface.ts';
import { inheritFromScope, TRANSFER_CLASSES } from '../input/data-transfer.ts';

type EventClass = new (type: string, init?: EventInit) => Event;

/** Lets a test assign to an inherited getter, as it could while these events were plain Events. */
function allowAssignment(prototype: object, key: string): void {
  Object.defineProperty(prototype, key, {
    configurable: true,
    enumerable: true,
    get() {
      return Reflect.get(Object.getPrototypeOf(prototype), key, this);
    },
    set(value) {
      Object.defineProperty(this, key, { value, configurable: true, writable: true });
    },
  });
}

/** An event class with one more member. Not `class`, which in ES5 cannot extend the DOM's. */
function defineEvent(scope: Scope, name: string, Parent: EventClass, member: string): void {
  function Interface(this: object, type: string, init?: EventInit): Event {
    const event: Event = Reflect.construct(Parent, [type, init], this.constructor);
    return Object.assign(event, { [member]: Object(init)[member] ?? null });
  }
  const prototype = createPrototype(name, Parent);
  Object.defineProperty(prototype, 'constructor', {
    value: Interface,
    configurable: true,
    writable: true,
  });
  for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(Parent.prototype))) {
    if (get && Parent !== scope.Event) allowAssignment(prototype, key);
  }
  Interface.prototype = prototype;
  Object.defineProperty(Interface, 'name', { value: name });
  Reflect.set(scope, name, Object.setPrototypeOf(Interface, Parent));
}

/** happy-dom 21 has a DataTransfer, but its `types` never has "Files" and its items have no entries. */
const hasPartialDataTransfer = ({ DataTransfer, DataTransferItemList }: Scope): boolean =>
  holds(() => {
    const { items } = new DataTransfer();
    return Array.isArray(items) && items instanceof DataTransferItemList;
  });

/** Adds DataTransfer and the events that carry one. A test suite's own stand-ins are kept. */
export function addDataTransfer(scope: Scope): void {
  if (!scope.DataTransfer || hasPartialDataTransfer(scope)) {
    inheritFromScope(scope);
    Object.assign(scope, TRANSFER_CLASSES);
  }
  // happy-dom 21 has `DragEvent = Event`.
  if (!scope.DragEvent || Object.is(scope.DragEvent, scope.Event)) {
    defineEvent(scope, 'DragEvent', scope.MouseEvent, 'dataTransfer');
  }
  if (!scope.ClipboardEvent) defineEvent(scope, 'ClipboardEvent', scope.Event, 'clipboardData');
}
