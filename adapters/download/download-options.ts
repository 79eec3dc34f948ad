import type { SaveOptions } from '../save/common/types.ts';

/** The options of `download`. */
export interface DownloadOptions extends Omit<SaveOptions, 'encoding'> {
  /** Default: the name in Content-Disposition, else the end of the URL's path, with its type's extension. */
  name?: string;
  /** Default: POST with a body, else GET. */
  method?: string;
  headers?: HeadersInit;
  /** A plain object is sent as a form's fields. */
  body?: XMLHttpRequestBodyInit | FormFields;
  credentials?: RequestCredentials;
  /** `browser` leaves the transfer to the browser. It needs no CORS, and takes no headers. */
  mode?: 'fetch' | 'browser';
  /** In `browser` mode, wait for the server to set this `name=value`. `true` is `fileDownload=true`. */
  cookie?: boolean | string;
  /** Milliseconds that the server may stay silent. Default: no limit, or 60,000 for `cookie`. */
  timeout?: number;
}

type FieldValue = string | number | boolean | null | undefined;

/** The fields of a form. An array repeats its field, and null or undefined leaves it out. */
export type FormFields = Record<string, FieldValue | FieldValue[]>;
