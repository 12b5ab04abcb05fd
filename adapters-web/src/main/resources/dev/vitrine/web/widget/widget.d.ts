// The types of Vitrine's widget. Save this file where your tsconfig.json includes it. It works with and without React.

/** What all four elements have. */
export interface VitrineElement extends HTMLElement {
  /** The shopper's JWT, or an empty string for a guest. Setting this property keeps the token out of the HTML. */
  token: string;
  /** The same as the `sku` attribute. */
  sku: string;
  /** Words that replace the widget's own, by key. */
  texts: Record<string, string>;
}

/** `<vitrine-stars>` shows the average rating and the number of ratings. */
export interface VitrineStarsElement extends VitrineElement {}

/** `<vitrine-gallery>` shows a product's images. */
export interface VitrineGalleryElement extends VitrineElement {}

/** `<vitrine-reviews>` shows a product's reviews or an article's comments, and the form to write one. */
export interface VitrineReviewsElement extends VitrineElement {}

/** `<vitrine-carousel>` shows the newest reviews across the shop. */
export interface VitrineCarouselElement extends VitrineElement {}

/** The events of `<vitrine-reviews>`. They bubble, so any ancestor can listen for them. */
export interface VitrineEventMap {
  /** A guest chose something that needs a token. Cancel the event to handle sign-in yourself. */
  'vitrine-sign-in': CustomEvent<unknown>;
  /** A review or a comment was saved. */
  'vitrine-posted': CustomEvent<unknown>;
}

/** The attributes of all four elements. */
export interface VitrineAttributes {
  /** The shopper's JWT. */
  token?: string;
  /** The language of the widget's words. The default is the nearest `lang` attribute. */
  lang?: string;
}

/** The attributes that identify a product. If several are set, the first in this list is used. */
export interface VitrineProductAttributes extends VitrineAttributes {
  handle?: string;
  /** The product's id in your shop. */
  'external-id'?: string;
  /** The product's id in Vitrine. */
  'product-id'?: string;
  /** A variant's SKU. The gallery then shows that variant's images. */
  sku?: string;
}

export interface VitrineStarsAttributes extends VitrineProductAttributes {
  /** The handle of an article, in place of a product. */
  article?: string;
}

export interface VitrineReviewsAttributes extends VitrineProductAttributes {
  /** The handle of an article, in place of a product. The element then shows that article's comments. */
  article?: string;
  /** Where to send a shopper who has no token. */
  'sign-in-url'?: string;
  /** Shows only the shopper's own review, or the form if they have none. */
  own?: boolean;
  /** Lets the shopper rate in half stars. */
  'half-stars'?: boolean;
  /** Leaves out the JSON-LD. */
  'no-structured-data'?: boolean;
  /** The `@id` of the product in the JSON-LD. Give the `@id` of the page's own Product node to join the two. */
  'structured-data-id'?: string;
}

export interface VitrineCarouselAttributes extends VitrineAttributes {
  /** How many reviews to show. */
  count?: number | `${number}`;
}

/** React adds a listener for each prop that is `on` followed by an event's exact name. */
type Listeners = { [Name in keyof VitrineEventMap as `on${Name}`]?: (event: VitrineEventMap[Name]) => void };

declare global {
  interface HTMLElementTagNameMap {
    'vitrine-stars': VitrineStarsElement;
    'vitrine-gallery': VitrineGalleryElement;
    'vitrine-reviews': VitrineReviewsElement;
    'vitrine-carousel': VitrineCarouselElement;
  }

  interface GlobalEventHandlersEventMap extends VitrineEventMap {}
}

declare module 'react' {
  // These two merge with React's interfaces. Declaring them lets this file compile in a project that has no React.
  interface HTMLAttributes<T> {}
  interface RefAttributes<T> {}

  // There is no prop for `texts`, since React does not set an object while it hydrates. Set it through a ref.
  interface VitrineProps<T> extends HTMLAttributes<T>, RefAttributes<T> {}

  namespace JSX {
    interface IntrinsicElements {
      'vitrine-stars': VitrineProps<VitrineStarsElement> & VitrineStarsAttributes;
      'vitrine-gallery': VitrineProps<VitrineGalleryElement> & VitrineProductAttributes;
      'vitrine-reviews': VitrineProps<VitrineReviewsElement> & VitrineReviewsAttributes & Listeners;
      'vitrine-carousel': VitrineProps<VitrineCarouselElement> & VitrineCarouselAttributes;
    }
  }
}
