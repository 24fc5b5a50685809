// "Copy link" and "Copy as curl": what is on screen, for a colleague or for a POSIX shell.

import { urlOf } from './api.js';
import { byId } from './dom.js';
import { saveRequest } from './editor.js';
import { currentKey } from './key.js';
import { currentLink } from './link.js';
import { currentRequest } from './requests.js';
import { shiftRequest } from './shift.js';
import { INPUTS, state, watch } from './state.js';

/** Nothing is special inside single quotes but the quote itself. */
export const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

function command({ method, path, headers = {}, body }) {
  return [
    `curl -sS ${method ? `-X ${method} ` : ''}${quoted(urlOf(path))}`,
    // Commands get pasted into chats and tickets, so the key itself stays out.
    ...(currentKey() ? ['-H "Authorization: Bearer $NARROWS_KEY"'] : []),
    ...Object.entries({ 'Content-Type': 'application/json', ...headers }).map((header) => `-H ${quoted(header.join(': '))}`),
    `-d ${quoted(JSON.stringify(body))}`,
  ].join(' \\\n  ');
}

function requests() {
  const current = { shift: shiftRequest, layout: saveRequest }[state.mode] ?? currentRequest;
  return state.comparison?.map(({ request }) => request) ?? [current()];
}

async function copy(text) {
  byId('copied-text').value = text;
  // Browsers offer the clipboard only to HTTPS and localhost, and may refuse it there.
  const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  byId('copied-title').textContent = isCopied ? 'Copied to the clipboard' : 'Copy this';
  byId('copied').hidden = false;
  byId('copied-text').select();
}

const close = () => { byId('copied').hidden = true; };

byId('copy').onclick = () => state.site && copy(requests().map(command).join('\n\n'));
byId('copy-link').onclick = () => state.site && copy(currentLink());
byId('copied-close').onclick = close;
watch(INPUTS, close);
