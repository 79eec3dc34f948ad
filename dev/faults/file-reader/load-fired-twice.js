// Calls the handler itself, and then dispatches the event.
plantInReaders((reader) => reader.addEventListener('load', (event) => reader.onload?.(event)));
