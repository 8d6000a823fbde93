import { siteUrl } from '../root';
import { type Api, endpointFor, pause } from './api';

type Handlers = Record<string, ((event: Event) => void) | undefined>;
type Done = (status: number, body: string | null, headers: string, text: string, xhrStatus: string) => void;

/** How `$http` calls `$httpBackend`. */
export type HttpBackend = (
  method: string,
  url: string,
  body: BodyInit | undefined,
  done: Done,
  headers: Record<string, string | undefined>,
  timeout?: number | PromiseLike<unknown>,
  withCredentials?: boolean,
  responseType?: string,
  eventHandlers?: Handlers,
  uploadEventHandlers?: Handlers,
) => void;

const UPLOAD_STEPS = 10;
const UPLOAD_STEP_MS = 80;

async function playUpload(progress: (event: Event) => void, signal: AbortSignal): Promise<void> {
  for (let loaded = 1; loaded <= UPLOAD_STEPS; loaded++) {
    await pause(UPLOAD_STEP_MS);
    signal.throwIfAborted();
    progress(new ProgressEvent('progress', { lengthComputable: true, loaded, total: UPLOAD_STEPS }));
  }
}

/** Sends `/api` to the stand-in's `fetch`, and finds the files of `/examples` under the site's base path. */
export function standInBackend(api: Api, realBackend: HttpBackend): HttpBackend {
  return (method, url, ...rest) => {
    if (url.startsWith('/examples/')) return realBackend(method, siteUrl(url.slice(1)), ...rest);
    if (!endpointFor(api, url)) return realBackend(method, url, ...rest);

    const [body, done, given, timeout, , , , uploadHandlers] = rest;
    // An upload sets `Content-Type` to undefined, which leaves it to the browser.
    const headers = Object.entries(given).filter((header): header is [string, string] => !!header[1]);
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
    if (typeof timeout === 'object') timeout.then(() => controller.abort());

    async function exchange(): Promise<Parameters<Done>> {
      if (uploadHandlers?.progress) await playUpload(uploadHandlers.progress, signal);
      const response = await fetch(url, { method, body, headers, signal });
      const type = `Content-Type: ${response.headers.get('Content-Type')}`;
      return [response.status, await response.text(), type, response.statusText, 'complete'];
    }
    Promise.race([exchange(), aborted]).then(
      (reply) => done(...reply),
      () => done(-1, null, '', '', signal.aborted ? 'abort' : 'error'),
    );
  };
}
