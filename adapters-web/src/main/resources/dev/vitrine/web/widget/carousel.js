// @ts-check
// Product pages have no carousel, so its view is loaded only by the pages that do.
import { sheet } from './dom.js';
import { define, VitrineElement } from './element.js';
import { lazy } from './lazy.js';

define(
  'vitrine-carousel',
  class extends VitrineElement {
    constructor() {
      super(sheet(''), (visit) => {
        /** @type {View} */
        let view;
        return {
          async read() {
            view ??= (await lazy('carousel-view')).carouselView(visit);
            return view.read();
          },
          draw: (reviews) => view.draw(reviews),
        };
      });
    }
  },
);
