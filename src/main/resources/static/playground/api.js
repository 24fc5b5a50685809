// Calls the public API. Every failure is thrown as a Problem.

import { askForKey, currentKey } from './key.js';

export class Problem extends Error {
  constructor(fields) {
    super(fields.detail);
    Object.assign(this, fields);
  }
}

/** Relative to the page, so that the playground works under any path prefix. */
export const urlOf = (path) => new URL(path, document.baseURI).href;

export const mapPath = (ref, rest = '') => `v1/maps/${encodeURIComponent(ref)}${rest}`;

export const layoutPath = (name) => `v1/layouts/${encodeURIComponent(name)}`;

const json = (response) => response.json();

async function call(path, read, { headers, ...init }) {
  const key = currentKey();
  let response;
  try {
    response = await fetch(urlOf(path), { ...init, headers: { ...headers, ...(key && { Authorization: `Bearer ${key}` }) } });
    if (response.ok) return await read(response);
  } catch {
    throw new Problem(init.signal?.aborted
      ? { code: 'CANCELLED', detail: 'Cancelled.' }
      : { code: 'NO_ANSWER', detail: 'The service did not answer. Is it running?' });
  }
  const fields = await response.json().catch(() => ({}));
  const problem = new Problem({ code: `HTTP ${response.status}`, detail: `The service answered ${response.status}.`, ...fields });
  if ([401, 403].includes(response.status) && (currentKey() !== key || await askForKey(problem.detail))) {
    return call(path, read, { headers, ...init });
  }
  throw problem;
}

export const getJson = (path, signal) => call(path, json, { signal });

export const getBlob = (path, signal) => call(path, (response) => response.blob(), { signal });

/** The reply with its `etag`. */
export const getTagged = (path, signal) =>
  call(path, async (response) => ({ ...await response.json(), etag: response.headers.get('ETag') }), { signal, cache: 'no-store' });

/** The body is a form, or goes as JSON. */
export const put = (path, body, headers, signal) => call(path, json, body instanceof FormData
  ? { method: 'PUT', headers, body, signal }
  : { method: 'PUT', headers: { ...headers, 'Content-Type': 'application/json' }, body: JSON.stringify(body), signal });

export const postForm = (path, body, signal) => call(path, json, { method: 'POST', body, signal });

export const postJson = (path, body, signal) =>
  call(path, json, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), signal });

/** For catch blocks: lets a fault of the page itself reach the console. */
export function asProblem(error) {
  if (error instanceof Problem) return error;
  throw error;
}
