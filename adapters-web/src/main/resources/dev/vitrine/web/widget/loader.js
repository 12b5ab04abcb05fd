// @ts-check
// Served as /widget.js. It works as a classic script and as a module, and fetches the first modules side by side.
{
  const script = document.currentScript;
  const folder = script instanceof HTMLScriptElement ? new URL('widget/', script.src).href : './widget/';
  for (const name of ['stars', 'gallery', 'reviews', 'comment', 'element', 'client', 'dom', 'texts', 'styles']) {
    import(`${folder}${name}.js`).catch(() => {});
  }
}
