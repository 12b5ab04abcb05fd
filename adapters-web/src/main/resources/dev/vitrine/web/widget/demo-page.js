// @ts-check
// What a shop's own script does: it gives the widget a token, and tells it which variant is chosen.
const token = location.hash.slice(1);
const shopper = /** @type {HTMLElement} */ (document.getElementById('shopper'));
const variant = /** @type {HTMLSelectElement} */ (document.getElementById('variant'));

shopper.textContent = token ? 'Signed in as the sample shopper' : 'Not signed in';
document.querySelector('vitrine-reviews')?.setAttribute('token', token);
variant.onchange = () => document.querySelector('vitrine-gallery')?.setAttribute('sku', variant.value);
addEventListener('vitrine-sign-in', () => {
  shopper.textContent = 'To sign in, open the address that the demo printed when it started.';
  shopper.scrollIntoView();
});
