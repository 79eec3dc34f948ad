// The build runs this module and ships only its result (see dev/build/macros.mjs), so that an app
// gets a small table and not all of mime-db.
import database from 'mime-db/db.json' with { type: 'json' };

const OFFICE = 'application/vnd.openxmlformats-officedocument.';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument.';

/**
 * The types that people upload, under the names that `validateFile` resolves to. After a name come
 * the extensions and the aliases that mime-db does not have for it.
 */
const UPLOADED = `
  text/plain
  text/csv application/csv text/comma-separated-values
  text/tab-separated-values
  text/markdown
  text/html
  text/css
  text/javascript
  text/calendar
  text/vcard .vcf
  text/vtt
  application/x-subrip
  application/json
  application/geo+json
  application/x-ipynb+json
  application/xml
  application/yaml .yaml .yml
  application/toml
  application/sql
  application/gpx+xml
  application/vnd.google-earth.kml+xml
  application/vnd.google-earth.kmz
  message/rfc822

  application/pdf
  application/postscript application/illustrator
  application/rtf
  application/epub+zip
  application/msword
  application/vnd.ms-excel
  application/vnd.ms-powerpoint
  application/vnd.ms-outlook
  application/vnd.ms-word.document.macroenabled.12
  application/vnd.ms-excel.sheet.macroenabled.12
  application/vnd.ms-excel.sheet.binary.macroenabled.12
  application/vnd.ms-powerpoint.presentation.macroenabled.12
  ${OFFICE}wordprocessingml.document
  ${OFFICE}wordprocessingml.template
  ${OFFICE}spreadsheetml.sheet
  ${OFFICE}spreadsheetml.template
  ${OFFICE}presentationml.presentation
  ${OFFICE}presentationml.slideshow
  ${OFFICE}presentationml.template
  ${OPEN_DOCUMENT}text
  ${OPEN_DOCUMENT}spreadsheet
  ${OPEN_DOCUMENT}presentation
  ${OPEN_DOCUMENT}graphics
  application/vnd.apple.pages
  application/vnd.apple.numbers
  application/vnd.apple.keynote
  application/dicom

  image/png
  image/apng
  image/jpeg .jfif
  image/gif
  image/webp
  image/svg+xml
  image/bmp
  image/tiff
  image/x-icon
  image/avif
  image/heic .heif .hif
  image/jxl
  image/jp2
  image/vnd.adobe.photoshop .psb
  image/vnd.dwg
  image/vnd.dxf
  image/x-adobe-dng
  image/x-canon-cr2 .cr2
  image/x-canon-cr3 .cr3
  image/x-fuji-raf .raf
  image/x-nikon-nef .nef
  image/x-olympus-orf .orf
  image/x-panasonic-rw2 .rw2
  image/x-sony-arw .arw

  audio/mpeg
  audio/mp4
  audio/aac
  audio/wav
  audio/flac .flac
  audio/ogg video/ogg application/ogg
  audio/webm
  audio/x-matroska
  audio/x-aiff
  audio/x-ms-wma
  audio/midi
  audio/amr
  audio/basic
  video/mp4 .m4v audio/mp4
  video/quicktime
  video/3gpp
  video/3gpp2 audio/3gpp2
  video/webm audio/webm
  video/x-matroska
  video/ogg application/ogg
  video/x-msvideo
  video/x-ms-wmv
  video/x-flv
  video/mpeg
  video/mp2t

  application/zip
  application/gzip .tgz application/x-compressed-tar
  application/x-tar
  application/x-bzip2 application/x-bzip
  application/x-xz
  application/zstd .zst
  application/x-7z-compressed
  application/vnd.rar
  application/java-archive
  application/vnd.android.package-archive
  application/wasm
  application/x-msdownload application/vnd.microsoft.portable-executable application/x-ms-dos-executable

  font/ttf
  font/otf
  font/woff
  font/woff2
  model/gltf+json
  model/gltf-binary
  model/stl
  model/3mf
`;

/** Extensions that mime-db gives to one of those types, but that mostly mean another format. */
const MISLEADING = ['.bat', '.com', '.def', '.in', '.list', '.map', '.msi', '.rng'];

function extensionsOf(type: string): string[] {
  const { extensions = [] }: { extensions?: string[] } = Object(database)[type] ?? {};
  return extensions.map((name) => `.${name}`).filter((name) => !MISLEADING.includes(name));
}

function rowOf(line: string): string {
  const [type, ...added] = line.trim().split(' ') as [string, ...string[]];
  const extensions = [...extensionsOf(type), ...added.filter((name) => name.startsWith('.'))];
  if (!extensions.length) throw new Error(`Cannot list ${type}: mime-db has no extension for it`);
  const aliases = Object.keys(database)
    .filter((other) => other !== 'application/octet-stream')
    .filter((other) => extensionsOf(other).some((name) => extensions.includes(name)));
  return [...new Set([type, ...extensions, ...aliases, ...added])].join(' ');
}

function buildTable(): string[] {
  return UPLOADED.trim().split(/\n+/).map(rowOf);
}

/** One row per type: its name, then its extensions and aliases, separated by spaces. */
export const MEDIA_TYPES: string[] = /* @__PURE__ */ buildTable();

/** Formats that mime-db does not file under their medium. */
const OTHER_MEDIA = {
  image: '3fr crw cur dcr erf hdr icns iiq j2k kdc mos mrw nrw pef qoi raw rwl sr2 srf srw x3f xcf',
  audio: 'aa aax ac3 ape awb dff dsf eac3 gsm m4p m4r mpc tta voc w64 wv',
  video: 'divx dv h265 hevc m2p mxf ogm rm rmvb y4m',
};

function rarerMedia(): [medium: string, extensions: string][] {
  const listed = buildTable().join(' ').split(' ');
  return Object.entries(OTHER_MEDIA).map(([medium, others]) => {
    const types = Object.keys(database).filter((type) => type.startsWith(`${medium}/`));
    const rarer = types.flatMap(extensionsOf).filter((name) => !listed.includes(name));
    return [medium, [...new Set(rarer.map((name) => name.slice(1))), others].join(' ')];
  });
}

/** The extensions of every other picture, sound and film, without their dots. */
export const RARER_MEDIA: [medium: string, extensions: string][] = /* @__PURE__ */ rarerMedia();
