package dev.vitrine.domain.image;

/** How a picture gets the shape of a crop. */
public enum ImageFit {
    /** It is cut around its focal point. */
    COVER,
    /** All of it is shown, centred on white, or on nothing if it has transparency. */
    PAD
}
