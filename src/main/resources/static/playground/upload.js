// Stores a site's files under a name: a map alone as a map, and anything more as a layout.

import { layoutPath, postForm, put } from './api.js';
import { byId, element, problemItem, warningItems } from './dom.js';
import { droppedFiles, uploadsOf } from './files.js';
import { attempt, isLayoutName, isMapName, refreshList, showMessages } from './library.js';
import { openSite } from './sites.js';

const form = byId('upload-form');
const nameField = byId('upload-name');
const choice = byId('upload-choice');
let given = [];
let uploads = [];
let storeAgain = () => {};

const chosen = () => uploads[choice.selectedIndex];
const isLayout = ({ parts }) => parts.some(({ name }) => name !== 'map');
const isTaken = () => (isLayout(chosen()) ? isLayoutName : isMapName)(nameField.value);

function describe() {
  const { parts } = chosen();
  const names = (files) => files.map(({ name }) => name).join(', ');
  const unused = given.filter((file) => !parts.some(({ files }) => files.includes(file)));
  const rows = [...parts.map(({ name, files }) => `${name}: ${names(files)}`), ...(unused.length ? [`not used: ${names(unused)}`] : [])];
  byId('upload-parts').replaceChildren(...rows.map((row) => element('li', { className: 'legend' }, row)),
    ...warningItems(isTaken() ? [{ message: 'This name is in use. Requests that give it will get these files instead.' }] : []));
  byId('upload-store').textContent = isTaken() ? 'Replace' : 'Store';
  nameField.required = isLayout(chosen());
}

async function offer(files) {
  if (!files?.length) {
    showMessages(problemItem({ detail: files ? 'There are no files in that folder.' : 'That folder has too many files. Choose the one with the map.' }));
    return;
  }
  given = files;
  uploads = await uploadsOf(files);
  choice.replaceChildren(...uploads.map(({ name, label }) => new Option(label ?? name, name)));
  choice.hidden = uploads.length < 2;
  choice.onchange();
  form.hidden = false;
  nameField.select();
  form.scrollIntoView({ block: 'nearest' });
}

function store(upload, name, replaces, resolution) {
  attempt('Reading the files', async (signal) => {
    const body = new FormData();
    upload.parts.forEach((part) => part.files.forEach((file) => body.append(isLayout(upload) ? part.name : 'file', file)));
    const query = new URLSearchParams({ ...(name && { name }), ...(resolution && { resolution }) });
    const reply = isLayout(upload)
      ? await put(layoutPath(name), body, replaces ? {} : { 'If-None-Match': '*' }, signal)
      : await postForm(`v1/maps?${query}`, body, signal);
    form.hidden = true;
    await refreshList(signal);
    await openSite(isLayout(upload) ? { layoutId: name } : { mapId: reply.id }, {}, signal);
    showMessages(...warningItems(reply.warnings));
    byId('rescale').hidden = isLayout(upload) || (!resolution && !reply.warnings.some(({ code }) => code === 'RESOLUTION_ASSUMED'));
    storeAgain = (metres) => store(upload, name, true, metres);
  });
}

choice.onchange = () => {
  nameField.value = chosen().name.replace(/[^\w.-]+/g, '-');
  describe();
};
nameField.oninput = describe;
form.onreset = () => { form.hidden = true; };
form.onsubmit = (event) => {
  event.preventDefault();
  store(chosen(), nameField.value, isTaken());
};
byId('rescale').onsubmit = (event) => {
  event.preventDefault();
  storeAgain(byId('resolution').value);
};

for (const id of ['files', 'folder']) {
  byId(`${id}-open`).onclick = () => byId(id).click();
  byId(id).onchange = ({ target }) => {
    offer([...target.files]);
    target.value = '';
  };
}

addEventListener('dragover', (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  byId('drop').hidden = false;
});
addEventListener('dragleave', () => { byId('drop').hidden = true; });
addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  byId('drop').hidden = true;
  droppedFiles(event.dataTransfer).then(offer, () => showMessages(problemItem({ detail: 'The browser could not read those files.' })));
});
