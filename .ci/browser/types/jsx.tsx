// Uses /widget.d.ts in TSX. Each expected error shows that a type is not `any`.
export const accepted = [
  <vitrine-stars key="stars" external-id="4711" className="small" />,
  <vitrine-gallery key="gallery" handle="vase" sku="VASE-1" ref={(gallery) => void gallery?.texts} />,
  <vitrine-reviews key="reviews" product-id="product_1" own structured-data-id="#vase" onvitrine-posted={(event) => event.detail} />,
  <vitrine-carousel key="carousel" count={6} lang="de" />,
];

// @ts-expect-error The carousel is not about one product.
export const carouselOfProduct = <vitrine-carousel handle="vase" />;
// @ts-expect-error The text "false" would turn the attribute on.
export const textForBoolean = <vitrine-reviews half-stars="false" />;
