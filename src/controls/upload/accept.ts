/**
 * A picker turns each type in `accept` into extensions, while a file's `type` comes from the system, and may be
 * another or none. These are the extensions of common types. Where the subtype is the extension, as in `image/png`,
 * the entry serves only `image/*`.
 */
const EXTENSIONS: Record<string, string> = {
  'application/epub+zip': 'epub',
  'application/geo+json': 'geojson',
  'application/gzip': 'gz tgz',
  'application/java-archive': 'jar',
  'application/javascript': 'js mjs',
  'application/json': 'json',
  'application/msword': 'doc dot',
  'application/octet-stream': 'bin com exe',
  'application/pdf': 'pdf',
  'application/pkcs12': 'p12 pfx',
  'application/postscript': 'ai eps ps',
  'application/vnd.google-earth.kml+xml': 'kml',
  'application/vnd.ms-excel': 'xls xlt',
  'application/vnd.ms-excel.sheet.macroenabled.12': 'xlsm',
  'application/vnd.ms-outlook': 'msg',
  'application/vnd.ms-powerpoint': 'ppt pps',
  'application/vnd.oasis.opendocument.presentation': 'odp',
  'application/vnd.oasis.opendocument.spreadsheet': 'ods',
  'application/vnd.oasis.opendocument.text': 'odt',
  'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
  'application/x509-ca-cert': 'cer crt der pem',
  'application/xml': 'xml xsl xslt',
  'application/yaml': 'yaml yml',
  'application/zip': 'zip',
  'audio/*': 'aac aif aiff amr flac mid midi weba webm wma',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'oga ogg opus',
  'audio/wave': 'wav',
  'font/*': 'otf ttf woff woff2',
  'image/*': 'apng avif bmp dng gif jxl png psd webp xbm',
  'image/heic': 'heic heif',
  'image/heif': 'heic heif',
  'image/icon': 'ico',
  'image/jpeg': 'jfif jpe jpeg jpg pjp pjpeg',
  'image/svg+xml': 'svg svgz',
  'image/tiff': 'tif tiff',
  'image/vnd.microsoft.icon': 'ico',
  'message/rfc822': 'eml',
  'text/*': 'css',
  'text/calendar': 'ics',
  'text/comma-separated-values': 'csv',
  'text/html': 'htm html shtml',
  'text/javascript': 'js mjs',
  'text/markdown': 'markdown md',
  'text/plain': 'log text txt',
  'text/tab-separated-values': 'tsv',
  'text/vcard': 'vcf',
  'text/xml': 'xml xsl xslt',
  'text/yaml': 'yaml yml',
  'video/*': '3gp flv webm',
  'video/matroska': 'mkv',
  'video/mp4': 'm4v mp4',
  'video/mpeg': 'mpeg mpg',
  'video/ms-wmv': 'wmv',
  'video/msvideo': 'avi',
  'video/ogg': 'ogm ogv',
  'video/quicktime': 'mov qt',
};

/** Whether a file fits an `accept` list such as `image/*, .pdf`. The picker only suggests it, and a drop ignores it. */
export function isAccepted(file: File, accept = ''): boolean {
  const entries = accept.toLowerCase().replace(/;[^,]*/g, '');
  const patterns: string[] = entries.match(/[^\s,]+/g) ?? [];
  // The picker skips what is neither an extension nor a type, and offers every file if nothing is left.
  if (!patterns.some((pattern) => /^\.|\//.test(pattern))) return true;
  return patterns.some((pattern) => fits(file, pattern));
}

function fits(file: File, pattern: string): boolean {
  const name = file.name.toLowerCase();
  if (pattern === '*' || pattern === '*/*') return true;
  if (!pattern.includes('/')) return name.endsWith(pattern.replace(/^\*?\.?/, '.'));
  if (matchesType(pattern, file.type || 'application/octet-stream') && (file.type || !pattern.endsWith('*')))
    return true;
  return extensionsOf(pattern).some((extension) => name.endsWith(`.${extension}`));
}

function matchesType(pattern: string, type: string): boolean {
  return pattern.endsWith('/*')
    ? type.startsWith(pattern.slice(0, -1))
    : normalizeType(pattern) === normalizeType(type);
}

function extensionsOf(pattern: string): string[] {
  const listed = Object.entries(EXTENSIONS).filter(([type]) => matchesType(pattern, type));
  const subtype = normalizeType(pattern).split('/')[1];
  return [subtype, ...listed.flatMap(([, extensions]) => extensions.split(' '))];
}

/** Systems differ in how they mark one type, as in `application/x-zip-compressed` and `application/vnd.rar`. */
function normalizeType(type: string): string {
  return type
    .replace(/\/(x-|vnd\.)/, '/')
    .replace(/-compressed$/, '')
    .replace(/^image\/(jpg|pjpeg)$/, 'image/jpeg');
}
