package dev.vitrine.domain.image;

import dev.vitrine.domain.value.Change;

/** What a caller gives to update an image. A cleared focal point returns to the centre. */
public record ImageEdit(ImageId id, Change<String> alt, Change<FocalPoint> focalPoint) {}
