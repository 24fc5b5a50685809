// Reads what is dropped on the page, and sorts a site's files into the parts of an upload.

const HEAD_BYTES = 1 << 16;
const MOST_FILES = 500;
const LAYOUT_MARK = /"(layouts|metaInformation|features|floors|zoneSet|zoneSetId)"\s*:|^levels\s*:/m;

const stemOf = (name) => name.replace(/(\.building|\.lif)?\.\w+$/i, '');

async function collect(entry, files) {
  if (entry.name.startsWith('.') || files.length > MOST_FILES) return;
  if (entry.isFile) {
    files.push(await new Promise((resolve, reject) => { entry.file(resolve, reject); }));
    return;
  }
  const reader = entry.createReader();
  const next = () => new Promise((resolve, reject) => { reader.readEntries(resolve, reject); });
  for (let batch = await next(); batch.length; batch = await next()) {
    for (const child of batch) await collect(child, files);
  }
}

/** The files of a drop, with those inside its folders. Null if there are too many for one site. */
export async function droppedFiles(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  const files = entries.length ? [] : [...transfer.files];
  for (const entry of entries) await collect(entry, files);
  return files.length > MOST_FILES ? null : files;
}

/** A ROS yaml with its image is a `map`, or a `keepout` or `speed` mask if its name says so, as Nav2's do. */
async function partOf(file, files) {
  if (!/\.(ya?ml|json|geojson|lif)$/i.test(file.name)) return null;
  const text = await file.slice(0, HEAD_BYTES).text();
  if (/\.(geojson|lif|building\.ya?ml)$/i.test(file.name) || LAYOUT_MARK.test(text)) return { name: 'layout', files: [file] };
  const path = text.match(/^image\s*:\s*["']?([^"'#\r\n]*)/m)?.[1].trim();
  if (path === undefined) return null;
  const images = files.filter(({ name }) => !/\.(ya?ml|json|geojson|lif)$/i.test(name));
  const image = images.find(({ name }) => name === path.split(/[\\/]/).at(-1))
    ?? images.find(({ name }) => stemOf(name) === stemOf(file.name)) ?? (images.length === 1 && images[0]);
  return { name: file.name.match(/(?<![a-z])(keepout|speed)(?![a-z])/i)?.[0].toLowerCase() ?? 'map', files: image ? [file, image] : [file] };
}

/**
 * The ways to upload some files, each as `{name, parts}`. A folder with several maps gives one for each map, with the
 * masks and graphs that are named after it. Files of no known kind go to the service as one map, for it to judge.
 */
export async function uploadsOf(files) {
  const parts = (await Promise.all(files.map((file) => partOf(file, files)))).filter(Boolean);
  if (!parts.length) return [{ name: stemOf(files[0].name), parts: [{ name: 'map', files }] }];
  const stem = (part) => stemOf(part.files[0].name);
  const maps = parts.filter(({ name }) => name === 'map');
  if (maps.length < 2) return [{ name: stem(maps[0] ?? parts[0]), parts }];
  const ownerOf = (part) => maps.filter((map) => stem(part).startsWith(stem(map))).sort((a, b) => stem(b).length - stem(a).length)[0];
  const each = maps.map((map) => ({ name: stem(map), parts: parts.filter((part) => ownerOf(part) === map) }));
  const whole = parts.find((part) => part.name === 'layout' && !ownerOf(part));
  return whole ? [...each, { name: stem(whole), label: 'All, as floors', parts }] : each;
}
