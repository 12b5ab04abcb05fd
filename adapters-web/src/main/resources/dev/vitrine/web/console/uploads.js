// Adding images. They go one at a time, so that they keep the order in which they were chosen.
import { mutate, send } from './api.js';
import { button } from './controls.js';
import { h, icon } from './dom.js';

export function dropZone(text, properties, onFiles) {
  const input = h('input', { type: 'file', ...properties });
  const zone = h('label.drop', {}, icon('import'), h('span', {}, text), input);
  input.onchange = () => {
    onFiles([...input.files]);
    input.value = '';
  };
  zone.ondragover = () => zone.classList.add('over');
  zone.ondragleave = () => zone.classList.remove('over');
  zone.ondrop = (event) => {
    zone.classList.remove('over');
    onFiles([...event.dataTransfer.files]);
  };
  return zone;
}

export function uploader(productId, onAdded) {
  const list = h('ul.uploads');
  let queue = Promise.resolve();

  function add(name, transfer) {
    const bar = h('progress', { value: 0, 'aria-label': `Uploading ${name}` });
    const line = h('li', {}, h('span.name', {}, name), bar);
    const showProgress = (share) => (share < 1 ? bar.setAttribute('value', share) : bar.removeAttribute('value'));
    list.append(line);
    queue = queue.then(() => transfer(showProgress)).then(onAdded).then(() => line.remove(), (error) => {
      bar.replaceWith(h('span.error.grows', { role: 'alert' }, error.message), button('Dismiss', () => line.remove(), { kind: 'quiet' }));
    });
  }

  const zone = dropZone('Drop photos here, or choose files', { multiple: true, accept: 'image/*,.heic,.heif' }, (files) => files.forEach((file) => {
    add(file.name, (onProgress) => send('POST', `/api/products/${productId}/images`, file, { onProgress }));
  }));
  const address = h('input', { type: 'url', required: true, placeholder: 'Or paste an image’s URL', 'aria-label': 'Image URL' });
  const byUrl = h('form.inline', {}, address, h('button.plain', {}, 'Add'));
  byUrl.onsubmit = (event) => {
    event.preventDefault();
    const url = address.value;
    byUrl.reset();
    add(url, (showProgress) => {
      showProgress(1);
      return mutate('productCreateImage', { productId, image: { url } });
    });
  };
  return [h('.adding', {}, zone, byUrl), list];
}
