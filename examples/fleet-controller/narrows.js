// Calls Narrows over HTTP.
const TIMEOUT_MS = 30_000;

/** The service is away or busy. Nothing was applied, so the call can be made again. */
export class Unavailable extends Error {}

/** A function that GETs a route, or POSTs a body to it, and gives the reply's JSON or throws. */
export const client = (url) => async (route, body) => {
  let status, text;
  try {
    const reply = await fetch(url + route, {
      method: body ? "POST" : "GET",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    [status, text] = [reply.status, await reply.text()];
  } catch (error) {
    throw new Unavailable(`${url}: ${error.cause?.message ?? error.message}`);
  }
  if (status >= 500) throw new Unavailable(`${route}: status ${status}`);
  const json = JSON.parse(text);
  if (status < 400) return json;
  throw new (json.code === "TIMEOUT" ? Unavailable : Error)(`${route}: ${json.code}: ${json.detail}`);
};
