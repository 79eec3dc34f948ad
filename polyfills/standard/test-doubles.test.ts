import { JSDOM } from 'jsdom';
import { expect, test, vi } from 'vitest';
import { install } from '../index.ts';

/** Node's globals in an object of their own, with what a suite has put in their place. */
function nodeScope(doubles = {}) {
  const builtIns = { Object, Promise, ArrayBuffer, Uint8Array, ReadableStream, DOMException };
  return { ...builtIns, Blob: class extends Blob {}, Event, EventTarget, ...doubles };
}

const jsdomScope = (doubles = {}) =>
  Object.assign(new JSDOM('', { runScripts: 'outside-only' }).window, doubles);

const SCOPES = [
  ['Node', nodeScope],
  ['jsdom', jsdomScope],
];

function readText(scope, text) {
  const reader = new scope.FileReader();
  reader.readAsText(new scope.Blob([text]));
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
}

test.each(SCOPES)('leaves a stand-in File as it is, in %s', (_name, createScope) => {
  const scope = createScope();
  class File extends scope.Blob {
    constructor(bits, name, options = {}) {
      super([bits].flat());
      Object.assign(this, { bits, name, lastModified: options.lastModified });
    }
  }
  install({ scope: Object.assign(scope, { File }) });

  expect(scope.File).toBe(File);
  const file = new scope.File('abc', 'a.txt', { lastModified: 'yesterday' });
  expect({ ...file }).toMatchObject({ bits: 'abc', name: 'a.txt', lastModified: 'yesterday' });
  file.lastModified = 1;
  expect(file.lastModified).toBe(1);
});

test.each(SCOPES)('a stand-in File that needs a name still works, in %s', (_name, createScope) => {
  const scope = createScope();
  scope.File = class extends scope.Blob {
    constructor(bits, name, options = {}) {
      super(bits, options);
      this.name = name.trim();
      this.lastModified = options.lastModified;
    }
  };
  install({ scope });
  const file = new scope.File(['abc'], ' a ', { lastModified: 7 });
  expect([file.size, file.name, file.lastModified]).toEqual([3, 'a', 7]);
});

test.each(SCOPES)('leaves a stand-in Blob that records its arguments, in %s', (_, createScope) => {
  function Blob(parts, options) {
    return { parts, options };
  }
  const scope = createScope({ Blob });
  install({ scope });
  expect(new scope.Blob(['e\u0301'], 1)).toEqual({ parts: ['e\u0301'], options: 1 });
});

const READERS = {
  'calls onloadend itself': () =>
    class {
      async readAsText() {
        this.result = await 'canned';
        this.onloadend();
      }
    },
  'has listeners and abort': () =>
    class extends EventTarget {
      abort() {}
      readAsText() {
        this.result = 'canned';
        setTimeout(() => this.onloadend());
      }
    },
  'is a factory': () =>
    function () {
      return {
        onloadstart: null,
        abort() {},
        readAsText() {
          this.result = 'canned';
          this.onloadend();
        },
      };
    },
};

for (const [kind, createReader] of Object.entries(READERS)) {
  test.each(SCOPES)(`leaves a stand-in FileReader that ${kind}, in %s`, async (_, createScope) => {
    const FileReader = createReader();
    const { readAsText } = FileReader.prototype;
    const scope = createScope({ FileReader });
    install({ scope });

    expect([scope.FileReader, FileReader.prototype.readAsText]).toEqual([FileReader, readAsText]);
    const reader = new scope.FileReader();
    await new Promise((resolve) => {
      reader.onloadend = resolve;
      reader.readAsText(new scope.Blob(['a']));
    });
    expect(reader.result).toBe('canned');
  });
}

test('never calls a mock FileReader', () => {
  const FileReader = vi.fn();
  install({ scope: nodeScope({ FileReader }), only: ['file-reader'] });
  expect(FileReader).not.toHaveBeenCalled();
});

class FakeEvent {
  constructor(type) {
    this.type = type;
  }
  preventDefault() {}
}

for (const name of ['Event', 'ProgressEvent', 'EventTarget', 'DOMException']) {
  test.each(SCOPES)(`FileReader reads if ${name} is replaced later, in %s`, async (_, create) => {
    const scope = create();
    install({ scope });
    scope[name] = FakeEvent;
    expect(await readText(scope, 'a')).toBe('a');
  });

  test.each(SCOPES)(`FileReader reads if ${name} was replaced before, in %s`, async (_, create) => {
    const scope = create({ [name]: FakeEvent });
    install({ scope });
    expect(await readText(scope, 'a')).toBe('a');
  });
}
