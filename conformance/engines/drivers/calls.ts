import { EventEmitter, once } from 'node:events';

/** Sends a command to a browser, and gives its result. */
export type Call = <T>(method: string, params?: object) => Promise<T>;

export interface Calls {
  call: Call;
  /** Ends the call with that id, by what the browser replied. */
  settle(id: number, error: string | undefined, result: unknown): void;
}

/** Numbers the commands of a protocol whose replies may come in any order. */
export function createCalls(send: (id: number, method: string, params: object) => void): Calls {
  const replies = new EventEmitter();
  let lastId = 0;
  return {
    async call(method, params = {}) {
      send(++lastId, method, params);
      const [error, result] = await once(replies, String(lastId));
      if (error !== undefined) throw new Error(`${method} failed: ${error}`);
      return result;
    },
    settle: (id, error, result) => replies.emit(String(id), error, result),
  };
}
