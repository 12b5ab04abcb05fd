// Uses /widget.d.ts as a page without React does. Each expected error shows that a type is not `any`.
const reviews = document.createElement('vitrine-reviews');
reviews.token = 'a token';
reviews.texts = { heading: 'Opinions' };
document.querySelector('vitrine-gallery')!.sku = 'VASE-1';
document.querySelector('vitrine-stars')!.texts = {};
document.querySelector('vitrine-carousel')!.texts = {};
reviews.addEventListener('vitrine-sign-in', (event) => event.detail);
document.addEventListener('vitrine-posted', (event) => event.detail);

// @ts-expect-error A text is a string.
reviews.texts = { heading: 1 };
