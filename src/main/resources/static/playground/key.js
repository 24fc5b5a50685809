// The API key. It lasts as long as the tab, and goes nowhere but into the Authorization header.

import { byId } from './dom.js';

const STORAGE_NAME = 'narrows-key';
const dialog = byId('key-dialog');
let asking = null;

export const currentKey = () => sessionStorage.getItem(STORAGE_NAME) ?? '';

/** Resolves to whether a key was entered. Requests that are refused together share one dialog. */
export function askForKey(reason) {
  asking ??= new Promise((resolve) => {
    byId('key-reason').textContent = reason;
    byId('key').value = currentKey();
    dialog.returnValue = '';
    dialog.addEventListener('close', () => {
      const entered = dialog.returnValue === 'use';
      if (entered) sessionStorage.setItem(STORAGE_NAME, byId('key').value.trim());
      asking = null;
      resolve(entered);
    }, { once: true });
    dialog.showModal();
  });
  return asking;
}
