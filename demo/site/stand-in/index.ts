// Answers the examples' requests in the page, with the endpoints that the server runs too.
import angular from 'angular';
import { type Api, endpointFor, pause } from './api';
import { type HttpBackend, standInBackend } from './http-backend';
import { StandInSocket } from './socket';

/** Long enough to see that a reply comes later. */
const LATENCY_MS = 80;

function replaceFetch(api: Api): void {
  const realFetch = window.fetch.bind(window);
  window.fetch = async (input, init) => {
    const endpoint = endpointFor(api, input instanceof Request ? input.url : input);
    if (!endpoint) return realFetch(input, init);
    const request = new Request(input, init);
    await pause(LATENCY_MS);
    request.signal.throwIfAborted();
    const response = await api.answer(endpoint, request);
    request.signal.throwIfAborted();
    return response;
  };
}

function replaceWebSocket(api: Api): void {
  window.WebSocket = new Proxy(WebSocket, {
    construct(RealSocket, [url, protocols]: [string, string[]?]) {
      const messages = endpointFor(api, url)?.messages;
      return messages ? new StandInSocket(new URL(url), messages) : new RealSocket(url, protocols);
    },
  });
}

export function installStandIn(api: Api): void {
  replaceFetch(api);
  replaceWebSocket(api);
  angular
    .module('site.production')
    .decorator('$httpBackend', ['$delegate', (backend: HttpBackend) => standInBackend(api, backend)]);
}
