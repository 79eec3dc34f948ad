// Without `stream.upload`, an app that finds `stream()` could send it as text.
export { installation } from './stream.upload.ts';
