// @ts-check
// Everything that a page loads at first. The forms, the lightbox and the translations are loaded when they are needed.
import './stars.js';
import './gallery.js';
import './reviews.js';
import './carousel.js';
