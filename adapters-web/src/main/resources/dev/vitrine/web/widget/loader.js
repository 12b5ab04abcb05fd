// @ts-check
// Served as /widget.js, with the hash of the widget's files in place of "latest". It works as a classic script and as a module.
{
  const script = document.currentScript;
  const path = './widget/latest/main.js';
  const url = script instanceof HTMLScriptElement ? new URL(path, script.src).href : path;
  /** @param {number} attempt */
  const load = (attempt) =>
    import(attempt ? `${url}?attempt=${attempt}` : url).catch(
      () => attempt < 4 && setTimeout(load, 1000 * 2 ** attempt, attempt + 1),
    );
  load(0);
}
