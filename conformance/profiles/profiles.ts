import { without, type Trait } from './edit.ts';
import type { ProfileName } from './index.ts';
import { noBinaryData, noFileAPI } from './traits/absences.ts';
import {
  blobBuilder,
  blobStringifiesViews,
  blobThrowsOnViews,
  prefixedSlice,
  sliceTakesLength,
} from './traits/blob.ts';
import { mozGetAsFile, msToBlob } from './traits/canvas.ts';
import {
  noReadAsBinaryString,
  readErrorsAreDOMErrors,
  readErrorsAreFileErrors,
  readerHasNoListeners,
  synchronousLoadstart,
} from './traits/file-reader.ts';
import { identity } from './traits/identity.ts';
import { earlyCollections, language } from './traits/language.ts';
import {
  blobLinksDoNothing,
  detachedLinksDoNothing,
  downloadIsIgnored,
  noBlobDocuments,
  noDownloadAttribute,
  onlyControlsHaveClick,
} from './traits/links.ts';
import { msSaveBlob } from './traits/ms-save-blob.ts';
import { noModules } from './traits/no-modules.ts';
import { objectURLsOn } from './traits/object-urls.ts';
import { saveAsCommand } from './traits/save-as-command.ts';
import { noByteStreams } from './traits/streams.ts';
import { webPlatform } from './traits/web-platform.ts';

const ieLinks = [noDownloadAttribute, blobLinksDoNothing, noBlobDocuments];
const microsoftFiles = [blobBuilder('MSBlobBuilder'), msSaveBlob, msToBlob];
const ieFiles = [
  ...microsoftFiles,
  objectURLsOn('URL'),
  noReadAsBinaryString,
  readErrorsAreDOMErrors,
];
const earlyFirefox = [
  objectURLsOn('URL'),
  synchronousLoadstart,
  readErrorsAreFileErrors,
  mozGetAsFile,
  detachedLinksDoNothing,
  noDownloadAttribute,
];
const earlyWebKit = [objectURLsOn('webkitURL'), prefixedSlice('webkitSlice'), noDownloadAttribute];

/** The traits of each profile, in the order in which they apply. */
export const profiles: Record<ProfileName, Trait[]> = {
  ie9: [
    noModules,
    identity('Win32', '(compatible; MSIE 9.0; Windows NT 6.1; Trident/5.0)'),
    language(2009),
    webPlatform('ie', 9),
    noFileAPI,
    noBinaryData,
    ...ieLinks,
    saveAsCommand,
  ],
  ie10: [
    noModules,
    identity('Win32', '(compatible; MSIE 10.0; Windows NT 6.2; Trident/6.0)'),
    language(2009),
    webPlatform('ie', 10),
    ...ieFiles,
    ...ieLinks,
    blobThrowsOnViews,
  ],
  ie11: [
    noModules,
    identity('Win32', '(Windows NT 10.0; Trident/7.0; rv:11.0) like Gecko'),
    language(2009, 'Map Set WeakMap Object.setPrototypeOf'),
    earlyCollections,
    webPlatform('ie', 11),
    ...ieFiles,
    ...ieLinks,
  ],
  'edge-legacy': [
    identity(
      'Win32',
      '(Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/64.0.3282.140 Safari/537.36 Edge/18.17763',
    ),
    language(2018),
    webPlatform('edge', 18),
    without('webkitURL'),
    ...microsoftFiles,
    blobLinksDoNothing,
  ],
  firefox4: [
    noModules,
    identity('Win32', '(Windows NT 6.1; rv:2.0) Gecko/20100101 Firefox/4.0'),
    language(2009),
    webPlatform('firefox', 4),
    ...earlyFirefox,
    sliceTakesLength,
    onlyControlsHaveClick,
  ],
  firefox12: [
    noModules,
    identity('Win32', '(Windows NT 6.1; rv:12.0) Gecko/20100101 Firefox/12.0'),
    language(2009, 'WeakMap'),
    earlyCollections,
    webPlatform('firefox', 12),
    ...earlyFirefox,
    blobBuilder('MozBlobBuilder'),
    prefixedSlice('mozSlice'),
  ],
  safari6: [
    noModules,
    identity(
      'MacIntel',
      '(Macintosh; Intel Mac OS X 10_8) AppleWebKit/536.25 (KHTML, like Gecko) Version/6.0 Safari/536.25',
    ),
    language(2009),
    webPlatform('safari', 6),
    ...earlyWebKit,
    blobStringifiesViews,
    readErrorsAreDOMErrors,
  ],
  android4: [
    noModules,
    identity(
      'Linux armv7l',
      '(Linux; U; Android 4.0.3; en-us) AppleWebKit/534.30 (KHTML, like Gecko) Version/4.0 Mobile Safari/534.30',
    ),
    language(2009),
    webPlatform('android', 4),
    ...earlyWebKit,
    blobBuilder('WebKitBlobBuilder'),
    readErrorsAreFileErrors,
    readerHasNoListeners,
    onlyControlsHaveClick,
  ],
  safari10: [
    noModules,
    identity(
      'MacIntel',
      '(Macintosh; Intel Mac OS X 10_12) AppleWebKit/602.1.50 (KHTML, like Gecko) Version/10.0 Safari/602.1.50',
    ),
    language(2016),
    webPlatform('safari', 10),
    without('File#lastModifiedDate'),
    readErrorsAreDOMErrors,
    noDownloadAttribute,
  ],
  ios12: [
    identity(
      'iPhone',
      '(iPhone; CPU iPhone OS 12_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/12.1.2 Mobile/15E148 Safari/604.1',
    ),
    language(2019),
    webPlatform('safari', 12.1),
    without('File#lastModifiedDate MediaSource'),
    noByteStreams,
    readErrorsAreDOMErrors,
    downloadIsIgnored,
  ],
  'no-file-api': [noFileAPI],
};
