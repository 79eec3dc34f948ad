// Each writable has a swap file of its own, so the one that closes last wins, however old its data.
// https://fs.spec.whatwg.org/#api-filesystemfilehandle-createwritable
import { globalScope } from '../../platform/scope.ts';
import { ignore } from '../common/errors.ts';

type Choice = Promise<FileSystemFileHandle | undefined>;

/** A save that may write to a file. Copies of Blobwright share these, so only add members. */
interface Write {
  /** Undefined if a dialog chooses the file. */
  name?: string;
  file: Choice;
  /** Resolves once the save has succeeded or failed. */
  ended: Promise<undefined>;
}

type Holder = { __blobwrightWrites?: Write[] };

const withoutDocument: Holder = {};

async function waitIfSameFile(earlier: Write, file: Choice): Promise<void> {
  // A save can fail while its dialog stays open.
  const other = await Promise.race([earlier.file, earlier.ended]);
  const own = await file;
  if (other && own && (other === own || (await other.isSameEntry(own)))) await earlier.ended;
}

/** Resolves to the file once all earlier writes to it have ended, whichever handle they used. */
export async function inTurn(write: Write): Choice {
  const holder = (globalScope.document as Holder | undefined) || withoutDocument;
  const writes = (holder.__blobwrightWrites ||= []);
  const { name, file, ended } = write;
  const waits = writes
    .filter((earlier) => !name || !earlier.name || earlier.name === name)
    .map((earlier) => waitIfSameFile(earlier, file).catch(ignore));
  writes.push(write);
  ended.then(() => writes.splice(writes.indexOf(write), 1));
  const chosen = await file;
  if (chosen) await Promise.all(waits);
  return chosen;
}
