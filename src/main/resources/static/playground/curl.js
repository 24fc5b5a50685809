// "Copy as curl": the requests behind what is on screen, for a POSIX shell.

import { urlOf } from './api.js';
import { byId } from './dom.js';
import { currentKey } from './key.js';
import { currentRequest } from './requests.js';
import { state } from './state.js';

/** Nothing is special inside single quotes but the quote itself. */
export const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

function command({ path, body }) {
  return [
    `curl -sS ${quoted(urlOf(path))}`,
    // Commands get pasted into chats and tickets, so the key itself stays out.
    ...(currentKey() ? ['-H "Authorization: Bearer $NARROWS_KEY"'] : []),
    "-H 'Content-Type: application/json'",
    `-d ${quoted(JSON.stringify(body))}`,
  ].join(' \\\n  ');
}

byId('copy').onclick = async () => {
  if (!state.map) return;
  const text = (state.comparison?.map(({ request }) => request) ?? [currentRequest()]).map(command).join('\n\n');
  // Browsers offer the clipboard only to HTTPS and localhost, and may refuse it there.
  const copied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  byId('curl-title').textContent = copied ? 'Copied to the clipboard' : 'Copy this command';
  byId('curl').value = text;
  byId('curl-dialog').showModal();
  byId('curl').select();
};
