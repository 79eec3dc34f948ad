import { createBlob } from '../convert/create-blob.ts';

/** The options of `toWordDocument`. */
export interface WordDocumentOptions {
  /** The document's title, as text. */
  title?: string;
  /** A style sheet. */
  css?: string;
}

const escapeHTML = (text: string): string =>
  text.replace(
    /[&<>"]/g,
    (character) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character]};`,
  );

/**
 * Wraps HTML so that Word opens it as a document, in Print Layout. Save it with the extension `.doc`.
 *
 * @example
 * await save(toWordDocument('<h1>Résumé</h1>', { title: 'Résumé' }), 'résumé.doc');
 */
export function toWordDocument(
  html: string,
  { title = '', css = '' }: WordDocumentOptions = {},
): Blob {
  if (typeof html !== 'string')
    throw new TypeError('Cannot make a Word document: the HTML is not a string');
  const page = `\ufeff<html xmlns:w="urn:schemas-microsoft-com:office:word">
<head>
<meta http-equiv="Content-Type" content="text/html; charset=utf-8">
<title>${escapeHTML(title)}</title>
<!--[if gte mso 9]><xml><w:WordDocument><w:View>Print</w:View><w:Zoom>100</w:Zoom></w:WordDocument></xml><![endif]-->
<style>${css.replace(/<\//g, '<\\/')}</style>
</head>
<body>${html}</body>
</html>`;
  return createBlob([page], { type: 'application/msword' });
}
