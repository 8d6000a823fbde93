export type Messages = (url: URL, send: (message: string) => void) => () => void;

/** A file of demo/server/api. */
export interface Endpoint {
  messages?: Messages;
}

/** The endpoints, and the functions of demo/server/endpoint.js that run them. */
export interface Api {
  endpoints: Record<string, Endpoint | undefined>;
  endpointName(url: URL): string | undefined;
  answer(endpoint: Endpoint, request: Request): Promise<Response>;
}

export function endpointFor(api: Api, url: string | URL): Endpoint | undefined {
  return api.endpoints[api.endpointName(new URL(url, location.href)) ?? ''];
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
